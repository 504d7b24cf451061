vendor: Dell
description: FluidFS storage
enterprises: [674]
when: matches(sysDescr, '^FluidFS')
objects:
  FLUIDFS-MIB:
    version: 1.3.6.1.4.1.674.11000.2000.200.1.47
device:
  # The agent answers for scalars with no instance, so their group is read as a table.
  model: version[2]
  version: version[1]
