vendor: Inovonics
description: AARON 640 receivers
enterprises: [42111]
objects:
  INOVONICS-MODEL640-MIB:
    serial: 1.3.6.1.4.1.42111.640.2.1
    version: 1.3.6.1.4.1.42111.640.2.2
device:
  version: version
  serial: serial
