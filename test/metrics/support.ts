import { packagePath } from '../../src/common/package.ts';
import { lab } from '../support/lab.ts';

export const CELLS = '1.3.6.1.4.1.32473';
const COLUMNS = 'row name level signed narrow wide ip ratio mac bytes date flags state'.split(' ');

/** The OID of a cell of cellTable in cells.mib. */
export const cell = (column: string, row: number | string = 1) =>
  `${CELLS}.1.1.${COLUMNS.indexOf(column) + 1}.${row}`;

/** An exporter that knows cells.mib. The module `cells` is all of it, and the others extend that. */
export function cellsLab(modules = {}) {
  const extended = Object.entries(modules).map(([name, module]) => [name, { extends: ['cells'], ...module }]);
  const suite = lab({
    config: { modules: { cells: { walk: ['CELLS-MIB'] }, ...Object.fromEntries(extended) } },
    args: [`--mibs.dir=${packagePath('test/metrics/cells.mib')}`],
  });
  return async (values, module = 'cells', options = {}) =>
    (await suite.device(values, options)).metrics({ module });
}
