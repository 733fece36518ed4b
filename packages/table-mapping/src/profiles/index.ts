// A profile is a mapping whose tables are known by their headings. A copy of one serves as the mapping of another ERP.
import type { Mapping } from '@shopcrew/shop-tables';
import businessCentral from './business-central.json' with { type: 'json' };
import e2 from './e2.json' with { type: 'json' };
import epicor from './epicor.json' with { type: 'json' };
import erpnext from './erpnext.json' with { type: 'json' };
import frepple from './frepple.json' with { type: 'json' };
import inforVisual from './infor-visual.json' with { type: 'json' };
import jobboss from './jobboss.json' with { type: 'json' };
import katana from './katana.json' with { type: 'json' };
import odoo from './odoo.json' with { type: 'json' };
import sap from './sap.json' with { type: 'json' };

export const PROFILES = [
  businessCentral,
  e2,
  epicor,
  erpnext,
  frepple,
  inforVisual,
  jobboss,
  katana,
  odoo,
  sap,
] as unknown as Mapping[];
