vendor: Open Access
description: NetSpire audio devices
enterprises: [1732]
objects:
  OACOMMON-MIB:
    netSpireDeviceCPULoad: 1.3.6.1.4.1.1732.2.1.9
    netSpireDeviceSystemTemperature: 1.3.6.1.4.1.1732.2.1.10
    netSpireDeviceDeviceSerialNo: 1.3.6.1.4.1.1732.2.1.11
    netspireDeviceModelName: 1.3.6.1.4.1.1732.2.1.41
device:
  model: netspireDeviceModelName
  serial: netSpireDeviceDeviceSerialNo
readings:
  - { kind: cpu, value: netSpireDeviceCPULoad / 100 }
  - { kind: temperature, value: netSpireDeviceSystemTemperature, name: System }
