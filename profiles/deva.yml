vendor: DEVA Broadcast
description: DB7001 receivers
enterprises: [35833]
objects:
  DB7001-MIB:
    fwrev: 1.3.6.1.4.1.35833.37.1.1
    sernum: 1.3.6.1.4.1.35833.37.1.2
device:
  model: "match(sysDescr, 'Model: (\\S+)')"
  version: fwrev
  serial: sernum
