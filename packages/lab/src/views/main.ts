/** The script of the page that is one lab. */
import { gunzipSync, strToU8 } from 'fflate';
import type { LabData } from '../lab-data.js';
import { mount } from './mount.js';

const embedded = (id: string): unknown => JSON.parse(document.getElementById(id)?.textContent ?? '');

const worker = gunzipSync(strToU8(atob(embedded('worker') as string), true));
const workerUrl = URL.createObjectURL(new Blob([worker], { type: 'text/javascript;charset=utf-8' }));
const element = document.createElement('div');
document.body.append(element);
mount(element, { data: embedded('data') as LabData, workerUrl, isWholePage: true });
