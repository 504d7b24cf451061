vendor: Zenitel
description: Intercom stations
enterprises: [26122]
objects:
  VS-DEVICE-MIB:
    infoModelType: 1.3.6.1.4.1.26122.3.1.2
device:
  model: infoModelType
