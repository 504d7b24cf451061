vendor: Linksys
description: Smart switches
enterprises: [3955]
objects:
  LINKSYS-rndMng:
    rlCpuUtilDuringLast5Minutes: 1.3.6.1.4.1.3955.1000.201.1.9
  LINKSYS-Physicaldescription-MIB:
    rlPhdUnitGenParamSoftwareVersion: 1.3.6.1.4.1.3955.1000.201.53.14.1.2
    rlPhdUnitGenParamSerialNum: 1.3.6.1.4.1.3955.1000.201.53.14.1.5
    rlPhdUnitGenParamModelName: 1.3.6.1.4.1.3955.1000.201.53.14.1.11
device:
  model: first(rlPhdUnitGenParamModelName)
  version: first(rlPhdUnitGenParamSoftwareVersion)
  serial: first(rlPhdUnitGenParamSerialNum)
readings:
  - { kind: cpu, value: "except(rlCpuUtilDuringLast5Minutes, 101) / 100" }
