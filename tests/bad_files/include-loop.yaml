model: faulty
include: [include-loop.yaml]
