vendor: West Mountain Radio
description: RIGrunner DC distribution
enterprises: [15117]
objects:
  RMCU:
    version: 1.3.6.1.4.1.15117.1.1.2
    analog1val_int: 1.3.6.1.4.1.15117.1.4.1
    analog2val_int: 1.3.6.1.4.1.15117.1.4.2
    analog3val_int: 1.3.6.1.4.1.15117.1.4.3
    analog4val_int: 1.3.6.1.4.1.15117.1.4.4
    analog5val_int: 1.3.6.1.4.1.15117.1.4.5
    analog6val_int: 1.3.6.1.4.1.15117.1.4.6
device:
  model: match(version, '^(.+) FW')
  version: match(version, 'Version (\S+)')
readings:
  - { kind: current, value: analog1val_int / 1000, name: Outlet 1 }
  - { kind: current, value: analog2val_int / 1000, name: Outlet 2 }
  - { kind: current, value: analog3val_int / 1000, name: Outlet 3 }
  - { kind: current, value: analog4val_int / 1000, name: Outlet 4 }
  - { kind: current, value: analog5val_int / 1000, name: Outlet 5 }
  - { kind: voltage, value: analog6val_int / 1000, name: Input }
