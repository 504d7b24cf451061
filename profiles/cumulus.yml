vendor: NVIDIA
description: Cumulus Linux
enterprises: [40310]
device:
  model: replace(entPhysicalDescr[1], ' Chassis$', '')
  version: match(sysDescr, '^Cumulus.Linux (.+)')
readings:
  # Fans and supplies are sensors of their own class.
  - &state
    kind: fan_status
    value: entPhySensorOperStatus
    when: entPhysicalClass[index] == 7
    name:
      [
        entityName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    ok: [ok(1)]
    failed: [nonoperational(3)]
    left_out: [unavailable(2)]
  - { <<: *state, kind: power_supply_status, when: "entPhysicalClass[index] == 6" }
