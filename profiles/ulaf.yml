vendor: Siemens
description: ULAF+ access systems
enterprises: [1887]
objects:
  ULAF2-MIB:
    agtSWVersion: 1.3.6.1.4.1.1887.1.1.1.2.1.1
device:
  version: agtSWVersion
