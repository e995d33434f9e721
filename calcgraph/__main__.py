from calcgraph.cli import main

main()
