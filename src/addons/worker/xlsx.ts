import type { Readers } from '../../data/types.js';
import { readWorkbook } from '../../data/workbook.js';

export default (): Readers['xlsx'] => readWorkbook;
