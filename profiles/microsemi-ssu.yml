vendor: Microsemi
description: SSU-2000 synchronization supply units
enterprises: [601]
objects:
  SSU2000-MIB:
    inSerial: 1.3.6.1.4.1.601.3.1.1.1.1.1.5
    inSwPart: 1.3.6.1.4.1.601.3.1.1.1.1.1.10
device:
  model: match(sysDescr, '^SSU-\w+')
  version: first(inSwPart)
  serial: first(inSerial)
