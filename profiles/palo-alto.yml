vendor: Palo Alto Networks
description: PAN-OS firewalls and Panorama
enterprises: [25461]
objects:
  PAN-COMMON-MIB:
    panSysSwVersion: 1.3.6.1.4.1.25461.2.1.2.1.1
    panSysSerialNumber: 1.3.6.1.4.1.25461.2.1.2.1.3
    panChassisType: 1.3.6.1.4.1.25461.2.1.2.2.1
    panSessionActive: 1.3.6.1.4.1.25461.2.1.2.3.3
    panGPGWUtilizationActiveTunnels: 1.3.6.1.4.1.25461.2.1.2.5.1.3
device:
  model: panChassisType
  version: panSysSwVersion
  serial: panSysSerialNumber
readings:
  # The management and data planes are separate processors, and their mean says nothing.
  - { kind: cpu, value: hrProcessorLoad / 100, name: hrDeviceDescr }
  - { kind: sessions, value: panSessionActive, name: Firewall }
  - { kind: sessions, value: panGPGWUtilizationActiveTunnels, name: GlobalProtect }
