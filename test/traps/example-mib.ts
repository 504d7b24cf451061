/** Objects of every kind that a trap may carry, and the traps in a module of their own. */
const object = (name, syntax, parent, more = '') => `
${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "" ${more} ::= { ${parent} }`;

export const EXAMPLE_MIBS = {
  'objects.mib': `EXAMPLE-MIB DEFINITIONS ::= BEGIN
IMPORTS enterprises, OBJECT-TYPE, Integer32 FROM SNMPv2-SMI DisplayString FROM SNMPv2-TC
  InetAddressType, InetAddress FROM INET-ADDRESS-MIB SrcIndx FROM S5-TCS-MIB;
example OBJECT IDENTIFIER ::= { enterprises 32473 }
ExampleEntry ::= SEQUENCE { exampleCommunity DisplayString, exampleUses Integer32 }
${object('exampleNote', 'DisplayString', 'example 1')}
${object('exampleAlarms', 'BITS { fan(0), door(1), heat(9) }', 'example 2')}
${object('examplePeerType', 'InetAddressType', 'example 3')}
${object('examplePeer', 'InetAddress', 'example 4')}
${object('level', 'Integer32', 'example 5')}
${object('examplePassword', 'DisplayString', 'example 6')}
${object('exampleFrom', 'SrcIndx', 'example 7')}
${object('exampleTo', 'SrcIndx', 'example 8')}
${object('exampleTable', 'SEQUENCE OF ExampleEntry', 'example 9')}
${object('exampleEntry', 'ExampleEntry', 'exampleTable 1', 'INDEX { exampleCommunity }')}
${object('exampleCommunity', 'DisplayString', 'exampleEntry 1')}
${object('exampleUses', 'Integer32', 'exampleEntry 2')}
${object('exampleStation', 'OCTET STRING', 'example 10')}
${object('examplePin', 'DisplayString', 'example 11')}
END`,
  'traps.mib': `EXAMPLE-TRAP-MIB DEFINITIONS ::= BEGIN
IMPORTS NOTIFICATION-TYPE FROM SNMPv2-SMI example, exampleNote FROM EXAMPLE-MIB;
exampleAlarm NOTIFICATION-TYPE OBJECTS { exampleNote } STATUS current DESCRIPTION "" ::= { example 0 1 }
END`,
};

/** A vendor's MIB that restates standard objects, as many do. */
export const RESTATING_MIB = {
  'restating.mib': `RESTATING-MIB DEFINITIONS ::= BEGIN
IMPORTS enterprises, mib-2, OBJECT-TYPE, NOTIFICATION-TYPE, Integer32 FROM SNMPv2-SMI;
restatingAlarm NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { enterprises 32473 50 0 1 }
restatedColdStart NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { iso 3 6 1 6 3 1 1 5 1 }
IfEntry ::= SEQUENCE { ifIndex Integer32 }
${object('ifTable', 'SEQUENCE OF IfEntry', 'mib-2 2 2')}
${object('ifEntry', 'IfEntry', 'ifTable 1', 'INDEX { ifIndex }')}
${object('ifIndex', 'Integer32', 'ifEntry 1')}
END`,
};
