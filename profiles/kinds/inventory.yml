description: The kinds of reading of module=inventory
kinds:
  part:
    module: inventory
    title: Inventory
    noun: Part
    labels: [hw_id, hw_name, hw_type]
    name_label: hw_name
    info: { name: hw_part_info, help: A part that has a serial number., labels: [model, serial, version] }
    cached: true
