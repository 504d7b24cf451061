vendor: Kyocera
description: Kyocera and UTAX printers
enterprises: [1347]
objects:
  # In no MIB that was at hand; the names are ours
  kyoceraSerial: 1.3.6.1.4.1.1347.43.5.1.1.28
device:
  model: hrDeviceDescr[1]
  serial: kyoceraSerial[1]
