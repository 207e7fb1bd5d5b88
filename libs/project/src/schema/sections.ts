import { text } from '../text/localised';
import { choice, size } from './field';

/** What a section given by its sizes may have beyond three plates. */
export const rolledShape = {
  shape: choice(
    { 'i-beam': text('двутавр', 'I-section'), channel: text('швеллер', 'channel') },
    'форма сечения',
    'shape of the section',
  ),
  rootRadius: size([0, 60], 'радиус закругления у стенки прокатного профиля', 'root radius of a rolled section'),
};

export const SECTION_SIZES = ['height', 'flangeWidth', 'flangeThickness', 'webThickness', 'shape', 'rootRadius'];
