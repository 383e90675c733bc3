# Reek: facies in three zones, then porosity and permeability, for OPM Flow.
format: 1
steps:
  - algorithm: block-wells
    wells: reek/wells/*.w*
    grid: reek/grid/REEK.EGRID
    zones: reek/grid/reek_sim_zone.roff
    zone-log: Zonelog
    logs: Facies, Poro, Perm
    mean: arithmetic, arithmetic, geometric
    out: blocked.thalweg
  - algorithm: objects
    grid: 150x150x16
    width: 3
    thickness: 2
    levee-width: 1
    seed: 1
    out: image.gslib
  - name: upper
    algorithm: patch-optimization
    grid: reek/grid/REEK.EGRID
    zones: reek/grid/reek_sim_zone.roff
    zone: 1
    training-image: image.gslib
    hard-data: blocked.thalweg#Facies
    azimuth: 150
    seed: 1
    out: upper.thalweg
  - name: middle
    algorithm: snesim
    grid: reek/grid/REEK.EGRID
    zones: reek/grid/reek_sim_zone.roff
    zone: 2
    training-image: image.gslib
    hard-data: blocked.thalweg#Facies
    seed: 1
    out: middle.thalweg
  - name: lower
    algorithm: sisim
    grid: reek/grid/REEK.EGRID
    zones: reek/grid/reek_sim_zone.roff
    zone: 3
    hard-data: blocked.thalweg#Facies
    variogram: spherical(2000,800,6; 30)
    seed: 1
    out: lower.thalweg
  - algorithm: merge-zones
    parts: [upper.thalweg, middle.thalweg, lower.thalweg]
    out: facies.thalweg
  - name: porosity
    algorithm: sgsim
    grid: reek/grid/REEK.EGRID
    facies: facies.thalweg
    hard-data: blocked.thalweg#columns=Facies,Poro
    variogram: spherical(1500,1500,8)
    seed: 2
    out: porosity.thalweg
  - name: permeability
    algorithm: sgsim
    grid: reek/grid/REEK.EGRID
    facies: facies.thalweg
    hard-data: blocked.thalweg#columns=Facies,Perm
    variogram: spherical(1500,1500,8)
    seed: 2
    out: permeability.thalweg
  - algorithm: export
    facies: facies.thalweg
    porosity: porosity.thalweg
    permeability: permeability.thalweg
    vertical-ratio: 0.1
    out: eclipse
