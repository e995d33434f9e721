"""From a terrain to ranked sites. Python does the geometry; the site model does all else."""
