"use strict";exports.id=9220,exports.ids=[9220],exports.modules={63470:(function(Y,W,h){h.d(W,{CL:()=>K,_y:()=>k,cQ:()=>T,fR:()=>A,gl:()=>p});var R=h(43156),$=h(75997),E=h(15861),j=h(5180),P=h(87138);const K=(0,R.Bj)(async O=>(await(0,R.lX)(await(0,P.r9)(O,O.documents,j.VP,["links"]),async({path:S,links:u})=>{const I=[];for(const{url:y,kind:b,range:w}of u){const C=(0,j.WO)(y),m=C&&await(0,E.O)(O,S,C),v=m?.status==="found"?m.page??m.path:S;v!==S&&I.push({source:S,target:v,type:b==="image"?"image":"link",line:w.line,range:w})}return I})).flat());async function T(O,M=O.documents){const S=new Set(M),u=(await K(O)).filter(({source:m,target:v})=>S.has(m)&&S.has(v)).map(({range:m,...v})=>v),[I,y]=[(0,R.$z)(u,({source:m})=>m),(0,R.$z)(u,({target:m})=>m)],b=M.map(m=>{const[v,L]=[y.get(m)?.length??0,I.get(m)?.length??0],Q=v>=2?"hub":v===1?L>0?"bridge":"leaf":L>0?"entry":"isolated";return{file:m,inDegree:v,outDegree:L,role:Q}}),w=[...u,...u.map(m=>({source:m.target,target:m.source}))],C=k(M,w).sort((m,v)=>v.length-m.length||(0,$.n6)(m[0]??"",v[0]??""));return{nodes:b,edges:u,components:C,readingOrder:A(M,u)}}function k(O,M){const S=(0,R.$z)(M,({source:w})=>w),u=new Map,[I,y]=[[],[]],b=w=>{const C={index:u.size,low:u.size,open:!0};return u.set(w,C),{visit:C,next:0,arrows:S.get(w)??[],height:I.push(w)-1}};for(const w of O){const C=u.has(w)?[]:[b(w)];for(let m=C.at(-1);m;m=C.at(-1)){const v=m.arrows[m.next++]?.target,L=v===void 0?void 0:u.get(v);if(L?.open&&(m.visit.low=Math.min(m.visit.low,L.index)),v!==void 0){L||C.push(b(v));continue}C.pop();const Q=C.at(-1)?.visit;if(Q&&(Q.low=Math.min(Q.low,m.visit.low)),m.visit.low!==m.visit.index)continue;const z=I.splice(m.height);for(const U of z)Object.assign(u.get(U)??{},{open:!1});y.push(z.sort())}}return y}function A(O,M){const S=k(O,M),u=new Map(S.flatMap(b=>b.map(w=>[w,b]))),I=(0,R.$z)(M,({source:b})=>u.get(b)),y=new Map;for(const b of S.toReversed()){const w=(0,R.Ic)(y,b,()=>0);for(const{target:C}of I.get(b)??[]){const m=u.get(C);m!==b&&y.set(
m,Math.max(y.get(m)??0,w+1))}}return S.sort((b,w)=>(y.get(b)??0)-(y.get(w)??0)||(0,$.n6)(b[0]??"",w[0]??"")).flat()}function p(O,M,S=1/0){const u=new Map(O.map(I=>[I,void 0]));for(let I=O,y=0;I.length>0&&y<S;y++)I=I.flatMap(b=>M(b).filter(w=>!u.has(w)&&u.set(w,b)));return u}}),92532:(function(Y,W,h){h.d(W,{My:()=>K,PL:()=>E,U2:()=>P,WC:()=>j});var R=h(43156),$=h(98301);const E=(0,R.Bj)(T=>T.header.cells.map(({text:k})=>k.replaceAll("\xA0"," ")));function j(T,k,A){const p=E(T).indexOf(A);return p===-1?void 0:k.cells[p]??{text:"",range:k.range}}function P(T,k){return T.flatMap(A=>A.rows.flatMap(p=>{const O=j(A,p,k);return O?.text?{...O,table:A,row:p}:[]}))}function K(T,k){return T.tables.filter(({range:A})=>k===void 0||(0,$.Yv)(T,A.line)[0]?.title.includes(k))}}),9220:(function(Y,W,h){h.r(W),h.d(W,{RULES:()=>Se});var R=h(81398),$=h(98301),E=h(92532),j=h(87138),P=h(67987);function K({z:e,globs:n,name:t,regex:s}){return e.strictObject({definitions:n,references:n,idColumn:t.default("ID"),idPattern:s})}function T(e,n){return(0,j.r9)(e,e.documents.filter((0,P.tI)(n)))}function k(e,n,t){const s=t===void 0?void 0:(0,R._)(t);return e.flatMap(({path:i,tables:o})=>(0,E.U2)(o,n).flatMap(a=>s?.test(a.text)===!1?[]:{...a,file:i}))}async function A(e,n){const t=k(await T(e,n.definitions),n.idColumn,n.idPattern),s=new Set(t.map(({file:a,range:r,text:d})=>`${a} ${r.line} ${d}`)),i=(0,R._)(n.idPattern),o=(await T(e,n.references)).flatMap(a=>[...a.text.matchAll(/[\p{L}\p{N}](?:[^\s|,;()[\]<>`]{0,200}[\p{L}\p{N}])?/gu)].filter(([r])=>i.test(r)).map(({0:r,index:d})=>({file:a.path,text:r,range:(0,$.Dx)(a).rangeAt(d,d+r.length)})));return{defined:t,used:o.filter(({file:a,range:r,text:d})=>!s.has(`${a} ${r.line} ${d}`))}}var p=h(10281);const O=(0,p.K)({id:"content/glossary",description:"Docs use the terms of the glossary, and not their aliases.",rationale:"Two words for one thing read as two things. The aliases of a term are separated by commas, and are found in any letter case, but not in \
code or URLs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t})=>e.strictObject({glossary:n,termColumn:t,aliasColumn:t,section:t.optional()}),examples:{config:`rules:
  content/glossary: { glossary: glossary.md, termColumn: Term, aliasColumn: Aliases }
`,failing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, log on.
`}},passing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, sign in.
`}}},scope:"repository",async*check({workspace:e,documents:n},{glossary:t,termColumn:s,aliasColumn:i,section:o}){const[a]=await T(e,t);if(!a)return;const r=new Map;for(const{text:l,table:f,row:g}of(0,E.U2)((0,E.My)(a,o),s)){r.set(l.toLowerCase(),l);for(const x of(0,E.WC)(f,g,i)?.text.split(/[,、]/)??[])/[\p{L}\p{N}]/u.test(x)&&!r.has(x.trim().toLowerCase())&&r.set(x.trim().toLowerCase(),l)}const d=[...r.keys()].sort((l,f)=>f.length-l.length).map(l=>(0,R.$)(l).replace(/^\w/,"\\b$&").replace(/\w$/,"$&\\b")),c=new RegExp([String.raw`\]\([^)\s]*|\w+://\S+`,...d].join("|"),"gi");for(const l of await(0,j.r9)(e,n.filter(f=>f!==a.path)))for(const{0:f,index:g}of l.text.matchAll(c)){const[x=f,D]=[r.get(f.toLowerCase()),(0,$.Dx)(l).rangeAt(g,g+f.length)];x.toLowerCase()!==f.toLowerCase()&&!(0,$.c$)(l,D)&&(yield{file:l.path,at:D,message:`"${f}" is an alias; the glossary's term is "${x}"`})}}}),M=(0,p.K)({id:"content/unchecked-task",description:"Every task of a checklist is checked.",rationale:"A review or a release is not done while a box is open. `section` limits the rule to tasks under that heading.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional()}),examples:{config:`rules:
  content/unchecked-task: warning
`,failing:{files:{"spec.md":`- [ ] Tag the release
`}},passing:{files:{"spec.md":`- [x] Tag the release
`}}},scope:"document",check:(e,n,{section:t})=>e.lists.flatMap(({items:s})=>s).filter(({checked:s,range:i})=>s===!1&&(t===void 0||(0,$.Yv)(e,i.line)[0]?.title===t)).map(({range:{line:s}})=>({file:e.path,at:s,message:`This task is not checked: ${(0,$.Dx)(e).line(s).replace(/^.*?\[\s\]\s*/,"").slice(0,80)}`}))}),S=(0,p.K)({id:"file/max-lines",description:"A document has at most so many lines.",rationale:"A long doc is skimmed by people and fills the context of an agent.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({max:e.int().min(1).default(300)}),examples:{config:`rules:
  file/max-lines: { max: 2 }
`,failing:{files:{"spec.md":`One.

Two.
`}},passing:{files:{"spec.md":`One.
`}}},scope:"document",*check(e,n,{max:t}){const s=(0,$.Dx)(e).count-Number(e.text.endsWith(`
`));s>t&&(yield{file:e.path,at:t+1,message:`The document has ${s} lines, over the limit of ${t}`,subject:"long",hint:"Split it"})}});var u=h(83740);const I=(0,p.K)({id:"file/required",description:"Some files exist.",rationale:"Each of `paths` is a file, a folder or a pattern, and need not be Markdown.",severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({paths:n}),examples:{config:`rules:
  file/required: { paths: [LICENSE] }
`,failing:{files:{"README.md":`# Widget
`}},passing:{files:{"README.md":`# Widget
`,LICENSE:`MIT
`}}},scope:"repository",check:({workspace:{snapshot:e,loaded:n}},{paths:t})=>t.filter(s=>!(0,u.GU)(e,(0,P.SO)(s))).map(s=>{const{file:i,line:o}=n.locate(["rules","file/required"]);return{file:i,at:o,message:`${s} is required, and does not exist`}})});var y=h(43156),b=h(15823);const w=new WeakMap,C=(0,p.K)({id:"frontmatter/schema",description:"Frontmatter is valid against a JSON Schema.",rationale:"Sites and catalogues are built from frontmatter, and fail late or silently on a wrong key. `schema` is the schema itself, or the path of a JSON or YAML file. Its `$ref`s may name other files of the repository; nothing is fetched.",severity:"error",recommended:!1,options:({z:e})=>e.strictObject({schema:e.union([e.string().min(1),e.record(e.string(),e.unknown())])}),examples:{config:`rules:
  frontmatter/schema:
    schema: { required: [title], properties: { title: { type: string } } }
`,failing:{files:{"spec.md":`---
titel: Setup
---
`}},passing:{files:{"spec.md":`---
title: Setup
---
`}}},scope:"document",async*check({path:e,frontmatter:n},{workspace:t},s){const i=await(0,y.Ic)(w,s,async()=>(await Promise.all([h.e(2815),h.e(6780)]).then(h.bind(h,56780))).compileSchema(s.schema,t));if(n?.error){yield{file:e,at:n.error.line,message:`The frontmatter is ${n.error.message}`};return}for(const{path:o,message:a}of i(n?.data??{}))yield{file:e,at:n&&(0,b.q)(n)(o),message:a}}});var m=h(40697),v=h(63470);const L=(0,p.K)({id:"graph/cycle",description:"Links between documents form no cycle.",rationale:'Where links mean "depends on", a cycle leaves nothing to read first. Each group of docs that lead to one another is reported once, with its shortest cycle.',severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({exclude:n.default([])}),examples:{config:`rules:
  graph/cycle: error
`,failing:{files:{"a.md":`[b](b.md)
`,"b.md":`[a](a.md)
`}},passing:{files:{"a.md":`[b](b.md)
`,"b.md":`# B
`}}},scope:"repository",async*check({workspace:e,documents:n},{exclude:t}){const s=(0,P.tI)(t),i=n.filter(r=>!s(r)),{edges:o}=await(0,v.cQ)(e,i),a=(0,y.$z)(o,({source:r})=>r);for(const r of(0,v._y)(i,o).filter(({length:d})=>d>1)){const[[d=""],c]=[r,new Set(r)],l=x=>(a.get(x)??[]).map(({target:D})=>D).filter(D=>c.has(D)),f=(0,v.gl)([d],l),g=[d];for(let x=[...f.keys()].find(D=>l(D).includes(d));x!==void 0;x=f.get(x))g.unshift(x);yield{file:d,at:a.get(d)?.find(({target:x})=>x===g[1])?.line,message:`These links form a cycle: ${g.join(" \u2192 ")}`,hint:r.length>=g.length?`It is one of several among ${(0,m.XT)(r,6)}`:void 0,subject:r.join(" ")}}}});var Q=h(53285);const z=(0,p.K)({id:"graph/orphan",description:"Some other document links to each document.",rationale:"A page that nothing leads to is not read, and so not kept true. `entryPoints` are the pages that readers start from. Agents' instruction files are exempt.",severity:"warning",recommended:!1,options:({z:e,globs:n})=>e.strictObject({entryPoints:n.default([])}),examples:{config:`rules:
  graph/orphan: { entryPoints: [README.md] }
`,failing:{files:{"README.md":`# Widget
`,"setup.md":`# Setup
`}},passing:{files:{"README.md":`[Setup](setup.md)
`,"setup.md":`# Setup
`}}},scope:"repository",async check({workspace:e,documents:n},{entryPoints:t}){const[s,i]=[new Set((await(0,v.CL)(e)).map(({target:o})=>o)),(0,P.tI)(t)];return n.filter(o=>!s.has(o)&&!i(o)&&!(0,Q.sL)(o)).map(o=>({file:o,message:"No document links to this one",hint:"Link to it, or list it in entryPoints"}))}});var U=h(75997);const _=(0,p.K)({id:"graph/zones",description:"A zone declares the zones that it links to.",rationale:"A zone is a folder directly under `root`. It declares another by a table cell under the heading `section` of its `overview.md`, which keeps the dependencies between parts of a system in plain sight.",severity:"error",recommended:!1,options:({z:e,name:n})=>e.strictObject({root:n,section:n.default("Dependencies")}),examples:{config:`rules:
  graph/zones: { root: zones }
`,failing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)
`,"zones/auth/overview.md":`# Auth
`}},passing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)

## Dependencies

| Zone |
| - |
| auth |
`,"zones/auth/overview.md":`# Auth
`}}},scope:"repository",async*check({workspace:e},{root:n,section:t}){const s=(0,U.lG)(n)??n,i=a=>(0,U.UO)(a,s)?/^\/?([^/]+)\//.exec(a.slice(s.length))?.[1]:void 0,o=(0,y.$z)(await(0,v.CL)(e),({source:a,target:r})=>[a,i(r)].join("\0"));for(const{source:a,target:r,range:d}of[...o.values()].flatMap(c=>c.slice(0,1))){const[c,l]=[i(a),i(r)];if(c===void 0||l===void 0||c===l)continue;const f=(0,U.lG)(s,c,"overview.md")??"",[g]=await(0,j.r9)(e,e.snapshot.entries.has(f)?[f]:[]);(g&&(0,E.My)(g,t).flatMap(({rows:D})=>D.flatMap(B=>B.cells)))?.some(({text:D})=>D===l)||(yield{file:a,at:d,message:`The zone ${c} links to ${l}, which it does not declare`,hint:`Add ${l} to a table under "${t}" in ${f}`})}}}),ee=(0,p.K)({id:"id/stability-order",description:"No row is more stable than an ID that it depends on.",rationale:"What is called stable cannot rest on a draft. `order` goes from the least stable to the most, and other values are left alone.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,names:s,regex:i})=>e.strictObject({definitions:n,references:n,column:t,order:s,idColumn:t.default("ID"),idPattern:i.optional()}),examples:{config:`rules:
  id/stability-order:
    { definitions: spec.md, references: design.md, column: Stability, order: [draft, stable] }
`,failing:{files:{"spec.md":`| ID | Stability |
| - | - |
| REQ-1 | draft |
`,"design.md":`| Needs | Stability |
| - | - |
| REQ-1 | stable |
`}},passing:{files:{"spec.md":`| ID | Stability |
| - | - |
| REQ-1 | stable |
`,"design.md":`| Needs | Stability |
| - | - |
| REQ-1 | stable |
`}}},scope:"repository",async*check({workspace:e},{definitions:n,references:t,column:s,order:i,idColumn:o,idPattern:a}){const r=k(await T(e,n),o,a),d=new Map(r.map(c=>[c.text,c]));for(const{file:c,row:l,text:f}of k(await T(e,t),s,void 0))for(const{text:g,range:x}of l.cells){const D=d.get(g),B=(D&&(0,E.WC)(D.table,D.row,s)?.text)??"";!D||!i.includes(B)||i.indexOf(f)<=i.indexOf(B)||(yield{file:c,at:x,message:`This row is ${f}, but depends on ${g}, which is ${B}`,cause:{file:D.file,line:D.range.line}})}}}),ne=(0,p.K)({id:"id/traceability",description:"Each ID of one stage is taken up by the next.",rationale:"A chain runs from requirements through design to tests. The first stage gives its `idColumn` and each later one its `refColumn`, whose cells may list several IDs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,regex:s})=>e.strictObject({chain:e.array(e.strictObject({stage:t,files:n,idColumn:t.optional(),refColumn:t.optional()})).min(2),idPattern:s.optional()}),examples:{config:`rules:
  id/traceability:
    chain:
      - { stage: requirements, files: spec.md, idColumn: ID }
      - { stage: tests, files: tests.md, refColumn: Covers }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
| REQ-2 |
`,"tests.md":`| Covers |
| - |
| REQ-1 |
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
| REQ-2 |
`,"tests.md":`| Covers |
| - |
| REQ-1, REQ-2 |
`}}},scope:"repository",async*check({workspace:e},{chain:n,idPattern:t}){const s=t===void 0?void 0:(0,R._)(t),i=await(0,y.lX)(n,async({stage:o,files:a,idColumn:r,refColumn:d})=>{const c=o===n[0]?.stage?r:d,f=(c===void 0?void 0:k(await T(e,a),c,void 0))?.flatMap(g=>g.text.split(/\s*[,;]\s*/).map(x=>({...g,text:x})));return{stage:o,ids:f?.filter(({text:g})=>g!==""&&s?.test(g)!==!1)}});for(const[o,{stage:a,ids:r=[]}]of i.entries()){const d=i[o+1],c=d?.ids&&new Set(d.ids.map(({text:l})=>l));for(const{file:l,range:f,text:g}of r)d&&c?.has(g)===!1&&(yield{file:l,at:f,message:`${g} of ${a} is not traced to ${d.stage}`})}}}),te=(0,p.K)({id:"id/undefined",description:"Every ID that is used is defined.",rationale:"An ID is defined by a cell of `idColumn` in the `definitions`, and used by any word of the `references` that matches `idPattern`. In a change the rule sees the whole repository, so a deleted ID is reported where it is still used.",severity:"error",recommended:!1,options:K,examples:{config:`rules:
  id/undefined: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-12.
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-12 |
`,"design.md":`The cache meets REQ-12.
`}}},scope:"repository",async*check({workspace:e,comparison:n},t){const{defined:s,used:i}=await A(e,t),o=new Set(s.map(({text:c})=>c)),a=(0,y.$z)(i.filter(({text:c})=>!o.has(c)),({file:c,range:l,text:f})=>`${c} ${l.line} ${f}`),r=n&&a.size>0?(await A(n.base,t)).defined:[],d=new Map(r.map(({text:c,file:l,range:f})=>[c,{file:l,line:f.line}]));for(const{file:c,range:l,text:f}of[...a.values()].flatMap(g=>g.slice(0,1))){const g=d.get(f),x=g?`This change removed it from ${g.file}`:`Define it in the ${t.idColumn} column of ${t.definitions.join(", ")}`;yield{file:c,at:l,message:`${f} is not defined`,hint:x,cause:g}}}}),se=(0,p.K)({id:"id/unused",description:"Every ID that is defined is used.",rationale:"A requirement that no design or test refers to was forgotten, or is no longer needed. The options are those of `id/undefined`.",severity:"warning",recommended:!1,options:K,examples:{config:`rules:
  id/unused: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`# Design
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-1.
`}}},scope:"repository",async check({workspace:e},n){const{defined:t,used:s}=await A(e,n),i=new Set(s.map(({text:o})=>o));return t.filter(({text:o})=>!i.has(o)).map(({file:o,range:a,text:r})=>({file:o,at:a,message:`${r} is not used in ${n.references.join(", ")}`}))}});var ie=h(51119);const oe=(0,p.K)({id:"link/missing-code-path",description:"A source file that a code span names exists.",rationale:"`stale/path` reports only what a change removed, and so needs no config. This rule reports every path to source code that is not there, which suits docs that name no files but their own.",severity:"warning",recommended:!1,examples:{config:`rules:
  link/missing-code-path: warning
`,failing:{files:{"spec.md":"See `src/auth.rs`.\n"}},passing:{files:{"spec.md":"See `src/auth.rs`.\n","src/auth.rs":`
`}}},scope:"document",reaches:({head:e,change:n})=>n.files.some(({status:t})=>t==="deleted"||t==="renamed")?e.documents:[],async*check(e,{workspace:{snapshot:n}}){for(const{written:t,readings:s,block:i,range:o}of(0,ie.P)(e,n)){if(i||!/\/.*\.(?:rs|py|[jt]sx?|go|java|rb|[ch](?:pp)?)$/.test(t))continue;(await(0,y.dS)(s,async({path:r})=>await(0,u.x5)(n,r)!==void 0||(0,u.pi)(n,r))).length===0&&(yield{file:e.path,at:o,message:`\`${t}\` does not exist`})}}});var ae=h(28114),X=h(18859);const re=(0,p.K)({id:"link/undefined-reference",description:"Every reference-style link has a definition.",rationale:"Without one, the reader sees the brackets. Only `[text][label]` and `[label][]` count, since `[word]` alone is often just that.",severity:"error",recommended:!1,examples:{config:`rules:
  link/undefined-reference: error
`,failing:{files:{"spec.md":`See [the guide][guide].
`}},passing:{files:{"spec.md":`See [the guide][guide].

[guide]: https://example.com
`}}},scope:"document",mayApply:e=>e.includes("]["),*check(e){const n=(0,$.Dx)(e),t=e.links.filter(({kind:i})=>i==="definition").map(({text:i})=>i),s=e.spans.filter(({type:i})=>i==="html").map(({range:i})=>i);for(const{0:i,1:o="",2:a="",index:r}of e.text.matchAll(/(?<![\w\\\])])\[([^[\]^][^[\]]{0,300})\]\[([^[\]^]{0,300})\](?![([])/g)){const[d,c]=[(a||o).trim().replace(/[\s>]*\n[\s>]*|\s+/g," "),n.rangeAt(r,r+i.length)];if(t.includes(d.toLowerCase())||(0,$.c$)(e,c)||s.some(f=>(0,ae.gR)(f,c))||c.line<=(e.frontmatter?.range.endLine??0))continue;const l=(0,X.p)(d,t);yield{file:e.path,at:c,message:`[${d}] has no definition`,hint:l&&`Did you mean [${l}]?`}}}});function N({sections:e},n,t=!1){const s=i=>t?i.toLowerCase():i;return e.filter(i=>s(i.title)===s(n))}function G(e,n,t){const s=e.sections.map(({title:i})=>i);return n.map(i=>(0,y.$r)(i)).filter(i=>i.every(o=>N(e,o,t).length===0)).map(i=>{const o=(0,X.p)(i[0]??"",s);return{file:e.path,message:`There is no section ${i.join(" or ")}`,hint:o&&`Rename "${o}" if that is it`}})}const F=["component","runbook","adr"],V={component:{path:/component/i,signs:["Interface","Configuration"],needs:[["Interface","Configuration"]]},runbook:{path:/runbook/i,signs:["When to Use","Preconditions","Steps"],needs:["When to Use","Steps","Rollback"]},adr:{path:/(?<![a-z])adrs?(?![a-z])|decision/i,signs:[],needs:["Status","Context","Decision","Consequences"]}},J=/proposed|accepted|deprecated|superseded/i,le=(0,p.K)({id:"section/by-type",description:"Runbooks, decisions and component docs have the sections of their type.",rationale:"The type is told from the doc's path, and else from its headings, as pave does. A runbook needs When to Use, Steps and Rollback; an ADR Status, Context, Decision and Consequences; a component Interface or Configuration. Where the paths of a type are known, a profile is more exact.",severity:"error",recommended:!1,options:({z:e,choice:n})=>e.strictObject({types:e.array(n(F)).default([...F])}),examples:{config:`rules:\

  section/by-type: { types: [runbook] }
`,failing:{files:{"runbooks/restart.md":`## Steps
`}},passing:{files:{"runbooks/restart.md":`## When to Use

## Steps

## Rollback
`}}},scope:"document",*check(e,n,{types:t}){const s=ce(e);if(!s||!t.includes(s))return;yield*G(e,V[s].needs,!0);const i=s==="adr"?H(e):void 0;i&&!J.test(i.text)&&(yield{file:e.path,at:i.range,message:"The status is not proposed, accepted, deprecated or superseded"})}});function H(e){const[n]=N(e,"Status",!0);return n&&{range:n.range,text:(0,$.vz)(e,n.range.endLine+1,n.endLine)}}function ce(e){const n=t=>N(e,t,!0).length>0;return F.find(t=>V[t].path.test(e.path))??(J.test(H(e)?.text??"")?"adr":F.findLast(t=>V[t].signs.some(n)))}const de=(0,p.K)({id:"section/has-code",description:"A section holds a code block.",rationale:"Examples without code, and verification without commands, only look complete. A doc without the section is left to `section/required`.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({sections:n}),examples:{config:`rules:
  section/has-code: { sections: [Examples] }
`,failing:{files:{"spec.md":`## Examples

To come.
`}},passing:{files:{"spec.md":"## Examples\n\n```sh\nmake\n```\n"}}},scope:"document",check:(e,n,{sections:t})=>t.flatMap(s=>N(e,s,!0).slice(0,1)).filter(({range:s,endLine:i})=>!(0,$.Tq)(e.codeBlocks,s.line,i).some(({text:o})=>o.trim())).map(({title:s,range:i})=>({file:e.path,at:i,message:`There is no code block under ${s}`}))}),fe=(0,p.K)({id:"section/order",description:"Sections come in the given order.",rationale:"Those that are absent or not listed are left alone. With `level`, only headings of that level count, and each parent starts anew; `section` then picks one parent.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({order:t,level:e.int().min(1).max(6).optional(),section:n.optional()}),examples:{config:`rules:
  section/order: { order: [Summary, Details] }
`,failing:{files:{"spec.md":`## Details

## Summary
`}},passing:{files:{"spec.md":`## Summary

## Details
`}}},scope:"document",*check({path:e,sections:n},t,{order:s,level:i,section:o}){const a=n.filter(({title:r,depth:d})=>s.includes(r)&&d===(i??d));for(const[r,d]of(0,y.$z)(a,c=>i===void 0?void 0:c.parent)){if(o!==void 0&&i!==void 0&&n[r??-1]?.title!==o)continue;let c="";for(const{title:l,range:f}of d)s.indexOf(l)>=s.indexOf(c)?c=l:yield{file:e,at:f,message:`${l} must come before ${c}`}}}}),pe=(0,p.K)({id:"section/placeholder",description:"No section is empty or only a placeholder.",rationale:"A heading with TBD under it promises what the doc does not have. `placeholders` replaces the default list.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional(),placeholders:e.array(n).default(["TBD","TODO","WIP","FIXME","N/A"])}),examples:{config:`rules:
  section/placeholder: warning
`,failing:{files:{"spec.md":`## Risks

TBD
`}},passing:{files:{"spec.md":`## Risks

The cache may go cold.
`}}},scope:"document",*check(e,n,{section:t,placeholders:s}){for(const{title:i,range:o,endLine:a}of t===void 0?e.sections:N(e,t)){const r=(0,$.vz)(e,o.endLine+1,a).trim();["","-","\u2013","\u2014",...s].some(d=>d.toLowerCase()===r.toLowerCase())&&(yield{file:e.path,at:o,message:`The section ${i} ${r===""?"is empty":`holds only "${r}"`}`})}}}),me=(0,p.K)({id:"section/required",description:"Documents have the sections that they must.",rationale:"Readers learn where to look when every doc of a kind has the same parts. A heading of any level counts. An entry that is itself a list is met by any one of its titles.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({sections:e.array(e.union([n,t])).min(1),ignoreCase:e.boolean().default(!1)}),examples:{config:`rules:
  section/required: { sections: [Purpose, [Usage, Examples]] }
`,failing:{files:{"spec.md":`## Purpose
`}},passing:{files:{"spec.md":`## Purpose

## Usage
`}}},scope:"document",check:(e,n,{sections:t,ignoreCase:s})=>G(e,t,s)}),he=(0,p.K)({id:"style/alt-text",description:"Images have alternative text.",rationale:"It is all that a screen reader, a search and a coding agent get of the image.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/alt-text: warning
`,failing:{files:{"spec.md":`![](https://example.com/flow.png)
`}},passing:{files:{"spec.md":`![The flow of a request](https://example.com/flow.png)
`}}},scope:"document",check:({path:e,links:n,references:t})=>[...n.filter(({html:s})=>!s),...t].filter(({kind:s,text:i})=>s==="image"&&i.trim()==="").map(({range:s})=>({file:e,at:s,message:"The image has no alternative text"}))}),ge=(0,p.K)({id:"style/duplicate-heading",description:"No two headings of one level read the same.",rationale:"The anchor of the second is numbered, so it changes whenever one is added above it.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/duplicate-heading: warning
`,failing:{files:{"spec.md":`## Setup

## setup
`}},passing:{files:{"spec.md":`## Setup

## Usage
`}}},scope:"document",check:({path:e,sections:n})=>[...(0,y.$z)(n,({depth:t,title:s})=>`${t} ${s.toLowerCase()}`).values()].flatMap(([t,...s])=>s.map(({title:i,range:o})=>({file:e,at:o,message:`The heading ${i} is there twice`,hint:`The first is on line ${t?.range.line??0}`})))}),ue=(0,p.K)({id:"style/heading-syntax",description:"Headings are written in one way, with a space after the hashes.",rationale:"`#Title` is no heading at all, and a mix of hashes and underlines makes the outline hard to see in the source.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/heading-syntax: warning
`,failing:{files:{"spec.md":`# Title

Part
----
`}},passing:{files:{"spec.md":`# Title

## Part
`}}},scope:"document",*check(e){const n=({range:s})=>s.endLine>s.line,[t]=e.sections;for(const s of e.sections)t&&s.depth<=2&&n(s)!==n(t)&&(yield{file:e.path,at:s.range,message:`${s.title} is not written like the first heading`});for(const{type:s,text:i,range:o}of e.blocks)s==="paragraph"&&/^#{1,6}\p{L}/u.test((0,$.Dx)(e).line(o.line))&&(yield{file:e.path,at:o.line,message:`"${i.split(`
`,1).join("")}" needs a space after the hashes to be a heading`})}}),ye=(0,p.K)({id:"style/long-paragraph",description:"A paragraph has at most so many words.",rationale:"Readers skip a wall of text.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({maxWords:e.int().min(1).default(150)}),examples:{config:`rules:
  style/long-paragraph: { maxWords: 3 }
`,failing:{files:{"spec.md":`One two three four.
`}},passing:{files:{"spec.md":`One two three.
`}}},scope:"document",check:({path:e,blocks:n},t,{maxWords:s})=>n.map(({type:i,text:o,range:a})=>({range:a,words:i==="paragraph"?o.split(/\s+/).length:0})).filter(({words:i})=>i>s).map(({range:i,words:o})=>({file:e,at:i.line,message:`The paragraph has ${o} words, over the limit of ${s}`,subject:"long"}))}),we=(0,p.K)({id:"style/trailing-space",description:"Lines do not end in white space.",rationale:"It cannot be seen, and it fills diffs. Code blocks, and the two spaces that break a line, are left alone.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/trailing-space: warning
`,failing:{files:{"spec.md":`Text. 
`}},passing:{files:{"spec.md":`Text.
`}}},scope:"document",*check(e){const{text:n,path:t}=e;for(const{0:s,index:i}of n.matchAll(/(?<![ \t])[ \t]+$/gm)){const o=(0,$.Dx)(e).rangeAt(i,i+s.length);!(/^ {2,}$/.test(s)&&o.column>1&&(0,$.Dx)(e).line(o.line+1).trim()!=="")&&!(0,$.pV)(e,o)&&(yield{file:t,at:o,message:"The line ends in white space",fix:{range:o,from:s,to:""}})}}}),ve=(0,p.K)({id:"table/allowed-values",description:"A column holds only the values that are allowed.",rationale:"A status that is spelled in three ways cannot be counted or searched. Empty cells are left to `table/no-empty-cells`.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({column:n,values:t}),examples:{config:`rules:
  table/allowed-values: { column: Status, values: [draft, stable] }
`,failing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stabel |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stable |
`}}},scope:"document",check:(e,n,{column:t,values:s})=>(0,E.U2)(e.tables,t).filter(({text:i})=>!s.includes(i)).map(({text:i,range:o})=>({file:e.path,at:o,message:`${t} cannot be "${i}"`,hint:(0,X.Z)(i,s)}))}),be=(0,p.K)({id:"table/cell-pattern",description:"The cells of a column match a pattern.",rationale:"IDs and dates are only useful while they keep their form. The pattern is a JavaScript regular expression, and is not anchored. Empty cells pass.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,pattern:t}),examples:{config:`rules:
  table/cell-pattern: { column: ID, pattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ1 |
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`}}},scope:"document",check(e,n,{column:t,pattern:s}){const i=(0,R._)(s);return(0,E.U2)(e.tables,t).filter(({text:o})=>!i.test(o)).map(({text:o,range:a})=>({file:e.path,at:a,message:`${t} "${o}" does not match /${s}/`}))}}),Z=({z:e,name:n,names:t,regex:s})=>e.strictObject({column:n,notEmpty:e.boolean().optional(),equals:n.optional(),oneOf:t.optional(),matches:s.optional()}),xe=(0,p.K)({id:"table/conditional",description:"When one cell of a row meets a condition, another does too.",rationale:"Some cells matter only for some rows, as a date does for what is done. A condition has a `column` and any of `notEmpty`, `equals`, `oneOf` and `matches`, all of which must hold.",severity:"error",recommended:!1,options:e=>e.z.strictObject({when:Z(e),then:Z(e),section:e.z.string().optional()}),examples:{config:`rules:
  table/conditional:
    when: { column: Status, equals: done }
    then: { column: Date, notEmpty: true }
`,failing:{files:{"spec.md":`| Status | Date |
| - | - |
| done |  |
`}},passing:{files:{"spec.md":`| Status | Date |
| - | - |
| done | 2026-03-01 |
`}}},scope:"document",*check(e,n,{when:t,then:s,section:i}){const[o,a]=[q(t),q(s)];for(const{table:r,row:d,text:c}of(0,E.U2)((0,E.My)(e,i),t.column)){const l=(0,E.WC)(r,d,s.column),f=l&&o(c)===void 0?a(l.text):void 0;f&&(yield{file:e.path,at:l?.range,message:`${t.column} is "${c}", so ${s.column} must ${f}`})}}});function q({notEmpty:e,equals:n,oneOf:t,matches:s}){const i=s===void 0?void 0:(0,R._)(s);return o=>e&&o===""?"not be empty":n!==void 0&&o!==n?`be "${n}"`:t&&!t.includes(o)?`be one of ${t.join(", ")}`:i&&(o===""||!i.test(o))?`match /${i.source}/`:void 0}const $e=(0,p.K)({id:"table/no-empty-cells",description:"Table cells hold something.",rationale:"An empty cell is usually a question that nobody answered. `columns` limits the rule to some. A cell with only code or an image in it is not empty.",severity:"warning",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n.optional()}),examples:{config:`rules:
  table/no-empty-cells: { columns: [Owner] }
`,failing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 |  |
`}},passing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 | \`@docs\` |
`}}},scope:"document",*check(e,n,{columns:t}){for(const s of e.tables)for(const i of s.rows)for(const o of t??(0,E.PL)(s).filter(Boolean)){const a=(0,E.WC)(s,i,o);!a||a.text!==""||a.range!==i.range&&(0,$.Dx)(e).slice(a.range).includes("![")||(yield{file:e.path,at:i.range,message:`The ${o} cell is empty`,subject:`${o} ${i.cells[0]?.text??""}`})}}}),Ee=(0,p.K)({id:"table/required-columns",description:"Tables have the columns that they must.",rationale:"Tools and readers that look a column up by its name find nothing when it is renamed. `section` limits the rule to tables whose nearest heading holds that text.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n,section:e.string().optional()}),examples:{config:`rules:
  table/required-columns: { columns: [ID, Status] }
`,failing:{files:{"spec.md":`| Key | Status |
| - | - |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
`}}},scope:"document",*check(e,n,{columns:t,section:s}){for(const i of(0,E.My)(e,s))for(const o of t.filter(a=>!(0,E.PL)(i).includes(a)))yield{file:e.path,at:i.header.range,message:`The table has no column ${o}`,hint:`It has ${(0,m.XT)((0,E.PL)(i),8)}`}}});var ke=h(34758);const De=(0,p.K)({id:"table/unique-values",description:"No value of a column is there twice, in any of the files.",rationale:"Two rows with one ID make every reference to it ambiguous. With `idPattern`, values that do not match it are left alone.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,idPattern:t.optional()}),examples:{config:`rules:
  table/unique-values: { column: ID }
`,failing:{files:{"a.md":`| ID |
| - |
| REQ-1 |
`,"b.md":`| ID |
| - |
| REQ-1 |
`}},passing:{files:{"a.md":`| ID |
| - |
| REQ-1 |
`,"b.md":`| ID |
| - |
| REQ-2 |
`}}},scope:"repository",async*check({workspace:e,documents:n},{column:t,idPattern:s}){const i=k(await(0,j.r9)(e,n),t,s);for(const[o,...a]of(0,y.$z)(i,({text:r})=>r).values()){const r=o&&{file:o.file,line:o.range.line};for(const{file:d,range:c,text:l}of a)yield{file:d,at:c,message:`${t} ${l} is already taken`,hint:r&&`The first is at ${(0,ke.dE)(r)}`,cause:r}}}}),Oe=[O,M,S,I,C,L,z,_,ee,ne,te,se,oe,re,le,de,fe,pe,me,he,ge,ue,ye,we,ve,be,xe,$e,Ee,De];var Te=h(11329);const Se=[...Te.q,...Oe]})};
