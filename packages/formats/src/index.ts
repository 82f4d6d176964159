export { ADAPTERS, adaptersForBrowser } from './adapters.js';
export { conversionSteps, type ConversionChoices } from './steps.js';
