vendor: Marvell
description: Stacks of Marvell's software, such as Cisco Business, Dell PowerConnect and Eltex
enterprises: [89, 9]
objects:
  RADLAN-Physicaldescription-MIB:
    rlPhdStackConnect1: 1.3.6.1.4.1.89.53.4.1.3
    rlPhdStackConnect2: 1.3.6.1.4.1.89.53.4.1.4
    rlPhdUnitGenParamSerialNum: 1.3.6.1.4.1.89.53.14.1.5
  # The same objects in CISCOSB-Physicaldescription-MIB.
  ciscoStackConnect1: 1.3.6.1.4.1.9.6.1.101.53.4.1.3
  ciscoStackConnect2: 1.3.6.1.4.1.9.6.1.101.53.4.1.4
  ciscoUnitSerialNum: 1.3.6.1.4.1.9.6.1.101.53.14.1.5
let:
  isRing(left, right): "count(left) > 1 ? count(left, left == 0 || right == 0) == 0 : 'absent'"
readings:
  # A unit that fails leaves the table.
  - {
      kind: stack_member,
      value: has(rlPhdStackConnect1),
      name: index,
      labels: { serial: rlPhdUnitGenParamSerialNum },
    }
  - {
      kind: stack_member,
      value: has(ciscoStackConnect1),
      name: index,
      labels: { serial: ciscoUnitSerialNum },
    }
  - { kind: stack_ring, value: "isRing(rlPhdStackConnect1, rlPhdStackConnect2)" }
  - { kind: stack_ring, value: "isRing(ciscoStackConnect1, ciscoStackConnect2)" }
