import { worker } from 'workerpool';
import { load } from '../measure.mjs';

const { surveyOf } = load('test/timelines/survey.ts');

worker({ surveyOf });
