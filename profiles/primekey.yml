vendor: PrimeKey
description: EJBCA appliances
enterprises: [22408]
objects:
  # PRIMEKEY-APPLIANCE-MIB
  pkASfpCpuTemp: 1.3.6.1.4.1.22408.1.1.2.1.3.99.112.117.1
  pkASfpCpuFan: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.49.1
  pkASfpSysFan1: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.50.1
  pkASfpSysFan2: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.51.1
  pkASfpSysFan3: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.52.1
  pkASfpCpuFanStatus: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.53.1
  pkASfpSysFansStatus: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.54.1
  pkAVersion: 1.3.6.1.4.1.22408.1.1.2.1.7.118.101.114.115.105.111.110.1
  pkAHsmBatteryInt: 1.3.6.1.4.1.22408.1.1.2.2.4.104.115.109.52.1
  pkAHsmSerialNumber: 1.3.6.1.4.1.22408.1.1.2.2.4.104.115.109.54.1
  # PK-SOFTWARE-APPLIANCE-V2
  pk_SAV2_systemVersion: 1.3.6.1.4.1.22408.1.4.1.4.1
device:
  version:
    - pkAVersion
    - pk_SAV2_systemVersion
  serial: pkAHsmSerialNumber
readings:
  - { kind: temperature, value: pkASfpCpuTemp, name: CPU }
  - { kind: voltage, value: pkAHsmBatteryInt, name: HSM battery }
  - { kind: fan_speed, value: pkASfpCpuFan, name: CPU fan }
  - { kind: fan_speed, value: pkASfpSysFan1, name: Fan 1 }
  - { kind: fan_speed, value: pkASfpSysFan2, name: Fan 2 }
  - { kind: fan_speed, value: pkASfpSysFan3, name: Fan 3 }
  - &state { kind: fan_status, value: pkASfpCpuFanStatus, name: CPU fan, ok: [0], failed: [1] }
  - { <<: *state, kind: fan_status, value: pkASfpSysFansStatus, name: System fans }
