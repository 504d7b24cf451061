import assert from 'node:assert/strict';
import { isSecret } from '../../src/plan/modules/secrets.ts';

const holdsSecret = (name: string) =>
  isSecret({ name, description: '', syntax: { base: 'OctetString' } }, {});

describe('a string object', () => {
  it('holds a secret by the names that vendors give one', () => {
    const names = [
      ...[
        'snmpCommunityName',
        's5AgTrpRcvrComm',
        'rcSysCommReadWriteAll',
        'fnSysSnmpGetCom',
        'accAccessCmty',
      ],
      ...[
        'commGetName',
        'snRadiusKey',
        'ipsecPropEncKeyDataIn',
        'adminGetPass',
        'admin-pass-word',
        'wirelessPIN',
      ],
    ];
    assert.deepEqual(
      names.filter((name) => !holdsSecret(name)),
      [],
    );
  });

  it('holds none by names that only look so', () => {
    const names = [
      ...['upsBypass', 'cucsCommDnsDomain', 'keyInterface', 'docsBpi2CmPublicKey', 'pwName', 'fanSpin'],
      ...['agentUserPasswordExpireTime', 'tCommunityTrapHostAddress', 'ifAlias'],
    ];
    assert.deepEqual(names.filter(holdsSecret), []);
  });
});
