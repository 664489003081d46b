import { formData } from './data.js';

const { names } = formData();

export function show(host) {
  host.innerHTML = names.map((name) => `<div><label>${name}<input required value="a"></label></div>`).join('');
}
