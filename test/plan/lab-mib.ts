/** A MIB with one of everything that a module can say, below the enterprise number for examples. */
import { folderWith } from '../support/exporter.ts';

export const LAB = '1.3.6.1.4.1.32473';
export const SCALARS = `${LAB}.1`;
export const PORT = `${LAB}.2.1`;
export const SLOT = `${LAB}.3.1`;
export const PEER = `${LAB}.4.1`;
export const MANAGER = `${LAB}.5.1`;
export const USER = `${LAB}.6.1`;
export const LANE = `${LAB}.7.1`;

const object = (name, syntax, place, description = 'An example', more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current
   DESCRIPTION "${description}" ${more} ::= { ${place} }`;

const objects = (parent, members) =>
  Object.entries(members).map(([name, member], at) => {
    const [syntax, description] = [member].flat();
    return object(name, syntax, `${parent} ${at + 1}`, description);
  });

const table = (name, arc, index, columns) => [
  object(`${name}Table`, 'SEQUENCE OF Row', `lab ${arc}`),
  object(`${name}Entry`, 'Row', `${name}Table 1`, 'A row', `INDEX { ${index} }`),
  ...objects(`${name}Entry`, columns),
];

const LAB_MIB = [
  `LAB-MIB DEFINITIONS ::= BEGIN
   IMPORTS OBJECT-TYPE, enterprises, Counter32, Counter64, Integer32 FROM SNMPv2-SMI
     TEXTUAL-CONVENTION, DisplayString FROM SNMPv2-TC InetAddress, InetAddressType FROM INET-ADDRESS-MIB;
   Dotted ::= TEXTUAL-CONVENTION DISPLAY-HINT "1d." STATUS current DESCRIPTION "" SYNTAX OCTET STRING
   Tenths ::= TEXTUAL-CONVENTION STATUS current DESCRIPTION "" SYNTAX Integer32
   Owner ::= DisplayString
   Row ::= SEQUENCE { portIndex Integer32 }
   lab OBJECT IDENTIFIER ::= { enterprises 32473 }
   labScalars OBJECT IDENTIFIER ::= { lab 1 }`,
  ...objects('labScalars', {
    labNumber: ['Integer32', 'A number. More about it.'],
    labAddressType: 'InetAddressType',
    labOctets: 'OCTET STRING',
    labState: 'INTEGER { good(1), bad(2) }',
    labFlags: 'BITS { first(0), ninth(8) }',
    labVersion: 'Dotted',
    labHeat: 'Tenths',
    labLoneAddress: 'InetAddress',
    labOwner: 'Owner',
  }),
  ...table('port', 2, 'portIndex', {
    portIndex: 'Integer32',
    portName: 'DisplayString',
    portStatus: 'INTEGER { up(1), down(2) }',
    portFrames: 'Counter32',
    portSlot: 'Integer32',
    portVersion: 'Dotted',
    portTurns: 'Counter32',
    portEpoch: 'Integer32',
  }),
  ...table('slot', 3, 'slotIndex', { slotIndex: 'Integer32', slotName: 'DisplayString' }),
  ...table('peer', 4, 'peerKind, peerType, peerAddress', {
    peerKind: 'INTEGER { inner(1), outer(2) }',
    peerType: 'InetAddressType',
    peerAddress: 'InetAddress',
    peerRoutes: 'Integer32',
  }),
  ...table('manager', 5, 'managerIndex', {
    managerIndex: 'Integer32',
    managerCommunity: 'DisplayString',
    managerAuthKey: 'OCTET STRING',
    managerWord: ['DisplayString', 'The password of this manager.'],
    managerPin: 'DisplayString',
    managerBadPasswords: 'Counter32',
  }),
  ...table('user', 6, 'userCommunity', { userCommunity: 'DisplayString', userLogins: 'Counter32' }),
  ...table('lane', 7, 'portIndex, laneIndex', { laneIndex: 'Integer32', lanePower: 'Integer32' }),
  'END',
].join('\n');

/** Comes first on the search path, and has a name of LAB-MIB for another object. */
const ANOTHER_MIB = `ANOTHER-MIB DEFINITIONS ::= BEGIN
  IMPORTS OBJECT-TYPE, enterprises, Integer32 FROM SNMPv2-SMI;
  ${object('portVersion', 'Integer32', 'enterprises 32473 99')}
  END`;

export const labMibs = () => folderWith({ 'ANOTHER-MIB.txt': ANOTHER_MIB, 'LAB-MIB.txt': LAB_MIB });
