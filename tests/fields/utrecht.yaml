# Utrecht Science Park: sand and fine sediment between three surfaces, for MODFLOW 6.
format: 1
steps:
  - algorithm: make-grid
    surfaces: [utrecht/ground.asc, utrecht/top_boxtel.asc, utrecht/top_sterksel.asc]
    zone-names: Holocene, Pleistocene
    cell-size: 50, 50, 1
    layering: top, proportional
    out: grid.roff
  - algorithm: sisim
    grid: grid.roff
    hard-data: utrecht/boreholes_usp.csv#lith#codes=Z:1,G:1,SHE:1,K:0,L:0,V:0,GM:missing,NBE:missing
    variogram: exponential(400,400,4)
    seed: 1
    out: lithology.thalweg
  - algorithm: export
    format: modflow6
    facies: lithology.thalweg
    facies-permeability: 0.05, 25
    vertical-ratio: 0.3
    out: modflow
