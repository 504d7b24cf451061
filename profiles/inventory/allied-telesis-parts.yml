vendor: Allied Telesis
description: The boards of AlliedWare Plus
enterprises: [207]
objects:
  AT-RESOURCE-MIB:
    rscBoardName: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.4
    rscBoardRevision: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.7
    rscBoardSerialNumber: 1.3.6.1.4.1.207.8.4.4.3.21.1.1.8
readings:
  - kind: part
    rows: rscBoardSerialNumber
    when: has(filled(rscBoardSerialNumber)) && !has(find(entPhysicalSerialNum, rscBoardSerialNumber))
    name: "'Unit ' + arc(1) + ' board ' + arc(2)"
    labels:
      { hw_type: "'module'", model: rscBoardName, serial: rscBoardSerialNumber, version: rscBoardRevision }
    partial: true
