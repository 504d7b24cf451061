vendor: LigoWave
description: LigoWave and Deliberant bridges
enterprises: [32750, 32761]
objects:
  LIGO-WIRELESS-MIB:
    ligoWiIfSignalLevel: 1.3.6.1.4.1.32750.3.10.1.2.1.1.14
    ligoWiIfNoiseLevel: 1.3.6.1.4.1.32750.3.10.1.2.1.1.15
  DLB-802DOT11-EXT-MIB:
    dlbDot11IfSignalLevel: 1.3.6.1.4.1.32761.3.5.1.2.1.1.14
    dlbDot11IfNoiseLevel: 1.3.6.1.4.1.32761.3.5.1.2.1.1.15
readings:
  - kind: radio
    name: portName
    values:
      signal: except(ligoWiIfSignalLevel ?? dlbDot11IfSignalLevel, 0)
      noise: except(ligoWiIfNoiseLevel ?? dlbDot11IfNoiseLevel, 0)
