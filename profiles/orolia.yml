vendor: Orolia
description: SecureSync time servers
enterprises: [18837]
objects:
  SPECTRACOM-XSYNC-MIB:
    ssSysStaOscTemp: 1.3.6.1.4.1.18837.3.2.2.1.17
    ssSysStaBrdTemp: 1.3.6.1.4.1.18837.3.2.2.1.18
    ssSysStaCpuTemp: 1.3.6.1.4.1.18837.3.2.2.1.19
    ssGpsRefAntennaState: 1.3.6.1.4.1.18837.3.2.2.2.1.1.17
device:
  model: match(sysDescr, 'SecureSync.*')
readings:
  - { kind: temperature, value: ssSysStaBrdTemp, name: Board }
  - { kind: temperature, value: ssSysStaCpuTemp, name: CPU }
  - { kind: temperature, value: ssSysStaOscTemp, name: Oscillator }
  - kind: network_status
    value: ssGpsRefAntennaState
    name: "'GPS antenna ' + index"
    ok: [ok(1)]
    failed: [short(2), open(3)]
    left_out: [unknown(4)]
