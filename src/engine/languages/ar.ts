import type { LanguageTable } from './table.js';

export default {
  common: 'في من إلى على عن مع أو و ما ماذا كيف متى أين هل لماذا كم هو هي هذا هذه التي الذي أن كان يمكن يمكنني',
  same: 'و=& واحد=1 اثنان=2 ثلاثة=3 أربعة=4 خمسة=5 ستة=6 سبعة=7 ثمانية=8 تسعة=9 عشرة=10 دكتور=د',
  endings: '=ة=ات=ون=ين=ان=ي=ية=ها=هم',
} satisfies LanguageTable;
