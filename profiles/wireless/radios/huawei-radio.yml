vendor: Huawei
description: OptiX RTN links, and the cellular modems of AR routers
enterprises: [2011]
objects:
  OPTIX-RTN-ODU-MGR-MIB:
    optixRtnOduActualRxPower: 1.3.6.1.4.1.2011.2.25.4.40.4.10.30.1.9
  HUAWEI-WAN-MIB:
    hw3GCurrentRSSI: 1.3.6.1.4.1.2011.5.25.241.1.2.1.1.35
    hw3GCurrentLteRSRP: 1.3.6.1.4.1.2011.5.25.241.1.2.1.1.38
    hw3GCurrentLteSINR: 1.3.6.1.4.1.2011.5.25.241.1.2.1.1.39
    hw3GCurrentNrRSRP: 1.3.6.1.4.1.2011.5.25.241.1.2.1.1.56
    hw3GCurrentNrSINR: 1.3.6.1.4.1.2011.5.25.241.1.2.1.1.57
readings:
  - {
      kind: radio,
      name: "'ODU ' + arc(1) + '/' + arc(2)",
      values: { signal: "except(optixRtnOduActualRxPower, 0) / 10" },
    }
  - kind: radio
    name: portName
    values:
      signal: except(number(hw3GCurrentRSSI), 0)
      rsrp: except(number(hw3GCurrentLteRSRP), 0) ?? except(number(hw3GCurrentNrRSRP), 0)
      snr: number(hw3GCurrentLteSINR) ?? number(hw3GCurrentNrSINR)
