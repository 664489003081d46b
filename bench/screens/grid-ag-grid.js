import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { gridData } from './data.js';

const { names, rows } = gridData();
ModuleRegistry.registerModules([AllCommunityModule]);
let grid;

export function show(host) {
  host.style.height = '70vh';
  const columnDefs = names.map((field) => ({ field, width: 110 }));
  grid = createGrid(host, { rowData: rows, animateRows: false, columnDefs });
}

export function sort(colId) {
  grid.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } });
}
