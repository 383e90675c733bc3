# Two sets of fractures that honour two mapped traces and twelve wells. The younger set stops at the older.
format: 1
algorithm: fractures
traces: traces.csv # synthetic, as are the wells
hard-data: wells-fractures.csv
azimuths: [70, 160]
intensities: [0.05, 0.04]
lengths: [100, 25]
abutting: 0.9
realizations: 3
seed: 1
out: [out/fractures/networks.png, out/fractures/networks.geojson]
report: out/fractures/report.html
