vendor: Aviat Networks
description: WTM radios
enterprises: [2509]
device:
  # The terminal is entity 2, below a root that has no inventory.
  model: first(entPhysicalModelName)
  version: first(entPhysicalSoftwareRev)
  serial: first(entPhysicalSerialNum)
