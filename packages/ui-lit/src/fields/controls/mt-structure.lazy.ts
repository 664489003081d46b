// What is fetched on demand. See `LazyElement` for why that is not the element's own module.
import './mt-structure.js';
