export { labPage, type LabOptions } from './write/lab-page.js';
