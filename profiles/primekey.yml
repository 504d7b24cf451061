vendor: PrimeKey
description: EJBCA appliances
enterprises: [22408]
objects:
  PRIMEKEY-APPLIANCE-MIB:
    pkASfpCpuTempX: 1.3.6.1.4.1.22408.1.1.2.1.3.99.112.117
    pkASfpCpuFanX: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.49
    pkASfpSysFan1X: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.50
    pkASfpSysFan2X: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.51
    pkASfpSysFan3X: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.52
    pkASfpCpuFanStatusX: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.53
    pkASfpSysFansStatusX: 1.3.6.1.4.1.22408.1.1.2.1.4.102.97.110.54
    pkAVersionX: 1.3.6.1.4.1.22408.1.1.2.1.7.118.101.114.115.105.111.110
    pkAHsmBatteryIntX: 1.3.6.1.4.1.22408.1.1.2.2.4.104.115.109.52
    pkAHsmSerialNumberX: 1.3.6.1.4.1.22408.1.1.2.2.4.104.115.109.54
  PK-SOFTWARE-APPLIANCE-V2:
    pk_SAV2_systemVersion: 1.3.6.1.4.1.22408.1.4.1.4.1
device:
  # The agent answers for scalars with no instance, so the node above each is read as a column.
  version:
    - first(pkAVersionX)
    - pk_SAV2_systemVersion
  serial: first(pkAHsmSerialNumberX)
readings:
  - { kind: temperature, value: pkASfpCpuTempX, name: CPU }
  - { kind: voltage, value: pkAHsmBatteryIntX, name: HSM battery }
  - { kind: fan_speed, value: pkASfpCpuFanX, name: CPU fan }
  - { kind: fan_speed, value: pkASfpSysFan1X, name: Fan 1 }
  - { kind: fan_speed, value: pkASfpSysFan2X, name: Fan 2 }
  - { kind: fan_speed, value: pkASfpSysFan3X, name: Fan 3 }
  - &state { kind: fan_status, value: pkASfpCpuFanStatusX, name: CPU fan, ok: [0], failed: [1] }
  - { <<: *state, kind: fan_status, value: pkASfpSysFansStatusX, name: System fans }
