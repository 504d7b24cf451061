vendor: Juniper
description: Virtual Chassis
enterprises: [2636]
objects:
  JUNIPER-VIRTUALCHASSIS-MIB:
    jnxVirtualChassisMemberSerialnumber: 1.3.6.1.4.1.2636.3.40.1.4.1.1.1.2
    jnxVirtualChassisMemberRole: 1.3.6.1.4.1.2636.3.40.1.4.1.1.1.3
    jnxVirtualChassisPortOperStatus: 1.3.6.1.4.1.2636.3.40.1.4.1.2.1.4
readings:
  # A member that fails leaves the table.
  - kind: stack_member
    value: has(jnxVirtualChassisMemberRole)
    name: index
    labels:
      role: pick(jnxVirtualChassisMemberRole, 1, 'active', 2, 'standby', 3, 'member')
      serial: jnxVirtualChassisMemberSerialnumber
  - kind: stack_ring
    value: stackIsRing(count(jnxVirtualChassisMemberRole), jnxVirtualChassisPortOperStatus)
