import type { LanguageTable } from './table.js';

export default {
  common:
    'o a os as um uma e ou de do da dos das em no na nos nas ao com por para são se eu meu minha que como qual quais quando onde quem quanto posso pode tenho',
  same: 'e=& dois=duas=2 três=3 quatro=4 cinco=5 seis=6 sete=7 oito=8 nove=9 dez=10 santo=sto santa=sta avenida=av doutor=dr litro=l',
  endings: '=s=es o=a=os=as ao=oes=aes al=ais el=eis m=ns ar=o=a=am=ado=ada=ando er=e=em=ido=ida',
} satisfies LanguageTable;
