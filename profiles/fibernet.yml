vendor: Fibernet
description: XMUX multiplexers
enterprises: [29003]
objects:
  XMUX4-PLUS:
    muxFanTemp: 1.3.6.1.4.1.29003.2.44.1.1.9.1.4
    muxInteriorTemp: 1.3.6.1.4.1.29003.2.44.1.1.9.1.5
    muxVolt3v3: 1.3.6.1.4.1.29003.2.44.1.1.9.1.6
    muxVolt2v5: 1.3.6.1.4.1.29003.2.44.1.1.9.1.7
    muxVolt1v2: 1.3.6.1.4.1.29003.2.44.1.1.9.1.8
let:
  channel: "'Channel ' + index"
readings:
  - { kind: temperature, value: muxFanTemp, name: channel + ' fan' }
  - { kind: temperature, value: muxInteriorTemp, name: channel + ' interior' }
  - { kind: voltage, value: muxVolt3v3, name: channel + ' 3.3 V' }
  - { kind: voltage, value: muxVolt2v5, name: channel + ' 2.5 V' }
  - { kind: voltage, value: muxVolt1v2, name: channel + ' 1.2 V' }
