vendor: Adtran
description: NetVanta routers
mib_only: true
enterprises: [664]
objects:
  ADTRAN-AOS-3G:
    adGenAOS3GRSSI: 1.3.6.1.4.1.664.5.53.6.2.1.1.10
readings:
  - { kind: radio, when: adGenAOS3GRSSI < 0, name: portName, values: { signal: adGenAOS3GRSSI } }
