export { labPage, type LabOptions } from './lab-page.js';
