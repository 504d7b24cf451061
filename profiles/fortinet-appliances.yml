vendor: Fortinet
description: FortiADC, FortiAuthenticator, FortiExtender, FortiMail, FortiSandbox, FortiVoice and FortiWeb
enterprises: [12356]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.12356\.(105|107|112|113|115|118|121)(\.|$)')
objects:
  FORTINET-FORTIMAIL-MIB:
    fmlSysModel: 1.3.6.1.4.1.12356.105.1.1
    fmlSysSerial: 1.3.6.1.4.1.12356.105.1.2
    fmlSysVersion: 1.3.6.1.4.1.12356.105.1.3
    fmlSysCpuUsage: 1.3.6.1.4.1.12356.105.1.6
    fmlSysMemUsage: 1.3.6.1.4.1.12356.105.1.7
    fmlSysLogDiskUsage: 1.3.6.1.4.1.12356.105.1.8
    fmlSysMailDiskUsage: 1.3.6.1.4.1.12356.105.1.9
    fmlSysSesCount: 1.3.6.1.4.1.12356.105.1.10
  FORTINET-FORTIWEB-MIB:
    fwSysVersion: 1.3.6.1.4.1.12356.107.2.1.2
    fwSysCpuUsage: 1.3.6.1.4.1.12356.107.2.1.5
    fwSysMemUsage: 1.3.6.1.4.1.12356.107.2.1.7
  FORTINET-FORTIADC-MIB:
    fadcSysModel: 1.3.6.1.4.1.12356.112.1.1
    fadcSysSerial: 1.3.6.1.4.1.12356.112.1.2
    fadcSysVersion: 1.3.6.1.4.1.12356.112.1.3
    fadcSysCpuUsage: 1.3.6.1.4.1.12356.112.1.4
    fadcSysMemUsage: 1.3.6.1.4.1.12356.112.1.5
  FORTINET-FORTIAUTHENTICATOR-MIB:
    facSysModel: 1.3.6.1.4.1.12356.113.1.1
    facSysSerial: 1.3.6.1.4.1.12356.113.1.2
    facSysVersion: 1.3.6.1.4.1.12356.113.1.3
  FORTINET-FORTIVOICE-MIB:
    fvSysModel: 1.3.6.1.4.1.12356.115.1.1
    fvSysSerial: 1.3.6.1.4.1.12356.115.1.2
    fvSysVersion: 1.3.6.1.4.1.12356.115.1.3
    fvSysCpuUsage: 1.3.6.1.4.1.12356.115.1.6
    fvSysMemUsage: 1.3.6.1.4.1.12356.115.1.7
  FORTINET-FORTISANDBOX-MIB:
    fsaSysVersion: 1.3.6.1.4.1.12356.118.3.1.1
    fsaSysCpuUsage: 1.3.6.1.4.1.12356.118.3.1.2
    fsaSysMemUsage: 1.3.6.1.4.1.12356.118.3.1.3
  FORTINET-FORTIEXTENDER-MIB:
    fextInfoImage: 1.3.6.1.4.1.12356.121.21.1.1.1
    fextInfoModel: 1.3.6.1.4.1.12356.121.21.1.1.3
    fextInfoSN: 1.3.6.1.4.1.12356.121.21.1.1.5
    fextInfoCPUUsage: 1.3.6.1.4.1.12356.121.21.1.2.1
    fextInfoMemUsage: 1.3.6.1.4.1.12356.121.21.1.2.2
device:
  model: fadcSysModel ?? facSysModel ?? fextInfoModel ?? fmlSysModel ?? fvSysModel ?? match(fwSysVersion, '^\S+')
  version: fadcSysVersion ?? facSysVersion ?? fextInfoImage ?? fmlSysVersion ?? fsaSysVersion ?? fvSysVersion ?? match(fwSysVersion, ' (.+)')
  serial: fadcSysSerial ?? facSysSerial ?? fextInfoSN ?? fmlSysSerial ?? fvSysSerial
readings:
  - kind: cpu
    value: (fadcSysCpuUsage ?? fextInfoCPUUsage ?? fmlSysCpuUsage ?? fsaSysCpuUsage ?? fvSysCpuUsage ?? fwSysCpuUsage) / 100
    id: "'cpu'"
  - kind: memory
    value: (fadcSysMemUsage ?? fextInfoMemUsage ?? fmlSysMemUsage ?? fsaSysMemUsage ?? fvSysMemUsage ?? fwSysMemUsage) / 100
    id: "'memory'"
  - { kind: filesystem, value: fmlSysLogDiskUsage / 100, name: Log disk }
  - { kind: filesystem, value: fmlSysMailDiskUsage / 100, name: Mail disk }
  - { kind: sessions, value: fmlSysSesCount }
