vendor: Teldat
description: Routers
enterprises: [2007]
objects:
  TELDAT-MIB:
    telAdminStatusSystemAppVersion: 1.3.6.1.4.1.2007.1.2.1.6
  TELDAT-MON-CPU-MIB:
    teldatCPUBusy1min: 1.3.6.1.4.1.2007.4.1.2.1.2.1.1.2
  TELDAT-MON-INTERF-WLAN-MIB:
    telProdNpMonInterfWlanBSSCurrent: 1.3.6.1.4.1.2007.4.1.2.2.2.24.2.1.23
device:
  model: match(sysDescr, '^Router model (\S+)')
  version: telAdminStatusSystemAppVersion
  serial: "match(sysDescr, 'S/N: ([\\w/]+)')"
readings:
  - { kind: cpu, value: teldatCPUBusy1min / 100 }
  - { kind: wireless_clients, value: telProdNpMonInterfWlanBSSCurrent, name: portName }
