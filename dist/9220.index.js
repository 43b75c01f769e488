"use strict";exports.id=9220,exports.ids=[9220],exports.modules={46660:(function(W,L,f){f.d(L,{_y:()=>$,fR:()=>R,gl:()=>j});var A=f(43156),T=f(75997);function $(C,b){const E=(0,A.$z)(b,({source:h})=>h),w=new Map,[a,d]=[[],[]],r=h=>{const g={index:w.size,low:w.size,open:!0};return w.set(h,g),{visit:g,next:0,arrows:E.get(h)??[],height:a.push(h)-1}};for(const h of C){const g=w.has(h)?[]:[r(h)];for(let y=g.at(-1);y;y=g.at(-1)){const x=y.arrows[y.next++]?.target,M=x===void 0?void 0:w.get(x);if(M?.open&&(y.visit.low=Math.min(y.visit.low,M.index)),x!==void 0){M||g.push(r(x));continue}g.pop();const D=g.at(-1)?.visit;if(D&&(D.low=Math.min(D.low,y.visit.low)),y.visit.low!==y.visit.index)continue;const I=a.splice(y.height);for(const P of I)Object.assign(w.get(P)??{},{open:!1});d.push(I.sort())}}return d}function R(C,b){const E=$(C,b),w=new Map(E.flatMap(r=>r.map(h=>[h,r]))),a=(0,A.$z)(b,({source:r})=>w.get(r)),d=new Map;for(const r of E.toReversed()){const h=(0,A.Ic)(d,r,()=>0);for(const{target:g}of a.get(r)??[]){const y=w.get(g);y!==r&&d.set(y,Math.max(d.get(y)??0,h+1))}}return E.sort((r,h)=>(d.get(r)??0)-(d.get(h)??0)||(0,T.n6)(r[0]??"",h[0]??"")).flat()}function j(C,b,E=1/0){const w=new Map(C.map(a=>[a,void 0]));for(let a=C,d=0;a.length>0&&d<E;d++)a=a.flatMap(r=>b(r).filter(h=>!w.has(h)&&w.set(h,r)));return w}}),63470:(function(W,L,f){f.d(L,{C:()=>b,c:()=>E});var A=f(43156),T=f(46660),$=f(75997),R=f(37913),j=f(5180),C=f(79554);const b=(0,A.Bj)(async w=>(await(0,A.lX)(await(0,C.r9)(w,w.documents,j.VP,["links"]),async({path:d,links:r})=>{const h=[];for(const{url:g,kind:y,range:x}of r){const M=(0,j.WO)(g),D=M&&await(0,R.O2)(w,d,M),I=D?.status==="found"?D.page??D.path:d;I!==d&&h.push({source:d,target:I,type:y==="image"?"image":"link",line:x.line,range:x})}return h})).flat());async function E(w,a=w.documents){const d=new Set(a),r=(await b(w)).filter(({source:D,target:I})=>d.has(D)&&d.has(I)).map(({range:D,...I})=>I),[h,g]=[(0,A.$z)(r,({source:D})=>D),(0,A.$z)(r,({target:D})=>D)],y=a.map(D=>{
const[I,P]=[g.get(D)?.length??0,h.get(D)?.length??0],K=I>=2?"hub":I===1?P>0?"bridge":"leaf":P>0?"entry":"isolated";return{file:D,inDegree:I,outDegree:P,role:K}}),x=[...r,...r.map(D=>({source:D.target,target:D.source}))],M=(0,T._y)(a,x).sort((D,I)=>I.length-D.length||(0,$.n6)(D[0]??"",I[0]??""));return{nodes:y,edges:r,components:M,readingOrder:(0,T.fR)(a,r)}}}),92532:(function(W,L,f){f.d(L,{My:()=>C,PL:()=>$,U2:()=>j,WC:()=>R});var A=f(43156),T=f(98301);const $=(0,A.Bj)(b=>b.header.cells.map(({text:E})=>E.replaceAll("\xA0"," ")));function R(b,E,w){const a=$(b).indexOf(w);return a===-1?void 0:E.cells[a]??{text:"",range:E.range}}function j(b,E){return b.flatMap(w=>w.rows.flatMap(a=>{const d=R(w,a,E);return d?.text?{...d,table:w,row:a}:[]}))}function C(b,E){return b.tables.filter(({range:w})=>E===void 0||(0,T.Yv)(b,w.line)[0]?.title.includes(E))}}),9220:(function(W,L,f){f.r(L),f.d(L,{RULES:()=>Ie});var A=f(81398),T=f(98301),$=f(92532),R=f(79554),j=f(67987);function C({z:e,globs:n,name:t,regex:s}){return e.strictObject({definitions:n,references:n,idColumn:t.default("ID"),idPattern:s})}function b(e,n){return(0,R.r9)(e,e.documents.filter((0,j.tI)(n)))}function E(e,n,t){const s=t===void 0?void 0:(0,A._)(t);return e.flatMap(({path:i,tables:o})=>(0,$.U2)(o,n).flatMap(l=>s?.test(l.text)===!1?[]:{...l,file:i}))}async function w(e,n){const t=E(await b(e,n.definitions),n.idColumn,n.idPattern),s=new Set(t.map(({file:l,range:c,text:u})=>`${l} ${c.line} ${u}`)),i=(0,A._)(n.idPattern),o=(await b(e,n.references)).flatMap(l=>[...l.text.matchAll(/[\p{L}\p{N}](?:[^\s|,;()[\]<>`]{0,200}[\p{L}\p{N}])?/gu)].filter(([c])=>i.test(c)).map(({0:c,index:u})=>({file:l.path,text:c,range:(0,T.Dx)(l).rangeAt(u,u+c.length)})));return{defined:t,used:o.filter(({file:l,range:c,text:u})=>!s.has(`${l} ${c.line} ${u}`))}}var a=f(10281);const d=(0,a.K)({id:"content/glossary",description:"Docs use the terms of the glossary, and not their aliases.",rationale:"Two words for one thing read as two things. The ali\
ases of a term are separated by commas, and are found in any letter case, but not in code or URLs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t})=>e.strictObject({glossary:n,termColumn:t,aliasColumn:t,section:t.optional()}),examples:{config:`rules:
  content/glossary: { glossary: glossary.md, termColumn: Term, aliasColumn: Aliases }
`,failing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, log on.
`}},passing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, sign in.
`}}},scope:"repository",async*check({workspace:e,documents:n},{glossary:t,termColumn:s,aliasColumn:i,section:o}){const[l]=await b(e,t);if(!l)return;const c=new Map;for(const{text:p,table:v,row:O}of(0,$.U2)((0,$.My)(l,o),s)){c.set(p.toLowerCase(),p);for(const k of(0,$.WC)(v,O,i)?.text.split(/[,、]/)??[])/[\p{L}\p{N}]/u.test(k)&&!c.has(k.trim().toLowerCase())&&c.set(k.trim().toLowerCase(),p)}const u=[...c.keys()].sort((p,v)=>v.length-p.length).map(p=>(0,A.$)(p).replace(/^\w/,"\\b$&").replace(/\w$/,"$&\\b")),m=new RegExp([String.raw`\]\([^)\s]*|\w+://\S+`,...u].join("|"),"gi");for(const p of await(0,R.r9)(e,n.filter(v=>v!==l.path)))for(const{0:v,index:O}of p.text.matchAll(m)){const[k=v,S]=[c.get(v.toLowerCase()),(0,T.Dx)(p).rangeAt(O,O+v.length)];k.toLowerCase()!==v.toLowerCase()&&!(0,T.c$)(p,S)&&(yield{file:p.path,at:S,message:`"${v}" is an alias; the glossary's term is "${k}"`})}}}),r=(0,a.K)({id:"content/unchecked-task",description:"Every task of a checklist is checked.",rationale:"A review or a release is not done while a box is open. `section` limits the rule to tasks under that heading.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional()}),examples:{config:`rules:
  content/unchecked-task: warning
`,failing:{files:{"spec.md":`- [ ] Tag the release
`}},passing:{files:{"spec.md":`- [x] Tag the release
`}}},scope:"document",check:(e,n,{section:t})=>e.lists.flatMap(({items:s})=>s).filter(({checked:s,range:i})=>s===!1&&(t===void 0||(0,T.Yv)(e,i.line)[0]?.title===t)).map(({range:{line:s}})=>({file:e.path,at:s,message:`This task is not checked: ${(0,T.Dx)(e).line(s).replace(/^.*?\[\s\]\s*/,"").slice(0,80)}`}))}),h=(0,a.K)({id:"file/max-lines",description:"A document has at most so many lines.",rationale:"A long doc is skimmed by people and fills the context of an agent.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({max:e.int().min(1).default(300)}),examples:{config:`rules:
  file/max-lines: { max: 2 }
`,failing:{files:{"spec.md":`One.

Two.
`}},passing:{files:{"spec.md":`One.
`}}},scope:"document",*check(e,n,{max:t}){const s=(0,T.Dx)(e).count-Number(e.text.endsWith(`
`));s>t&&(yield{file:e.path,at:t+1,message:`The document has ${s} lines, over the limit of ${t}`,subject:"long",hint:"Split it"})}});var g=f(83740);const y=(0,a.K)({id:"file/required",description:"Some files exist.",rationale:"Each of `paths` is a file, a folder or a pattern, and need not be Markdown.",severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({paths:n}),examples:{config:`rules:
  file/required: { paths: [LICENSE] }
`,failing:{files:{"README.md":`# Widget
`}},passing:{files:{"README.md":`# Widget
`,LICENSE:`MIT
`}}},scope:"repository",check:({workspace:{snapshot:e,loaded:n}},{paths:t})=>t.filter(s=>!(0,g.GU)(e,(0,j.SO)(s))).map(s=>{const{file:i,line:o}=n.locate(["rules","file/required"]);return{file:i,at:o,message:`${s} is required, and does not exist`}})});var x=f(43156),M=f(15823);const D=new WeakMap,I=(0,a.K)({id:"frontmatter/schema",description:"Frontmatter is valid against a JSON Schema.",rationale:"Sites and catalogues are built from frontmatter, and fail late or silently on a wrong key. `schema` is the schema itself, or the path of a JSON or YAML file. Its `$ref`s may name other files of the repository; nothing is fetched.",severity:"error",recommended:!1,options:({z:e})=>e.strictObject({schema:e.union([e.string().min(1),e.record(e.string(),e.unknown())])}),examples:{config:`rules:
  frontmatter/schema:
    schema: { required: [title], properties: { title: { type: string } } }
`,failing:{files:{"spec.md":`---
titel: Setup
---
`}},passing:{files:{"spec.md":`---
title: Setup
---
`}}},scope:"document",async*check({path:e,frontmatter:n},{workspace:t},s){const i=await(0,x.Ic)(D,s,async()=>(await Promise.all([f.e(2815),f.e(6780)]).then(f.bind(f,56780))).compileSchema(s.schema,t));if(n?.error){yield{file:e,at:n.error.line,message:`The frontmatter is ${n.error.message}`};return}for(const{path:o,message:l}of i(n?.data??{}))yield{file:e,at:n&&(0,M.q6)(n)(o),message:l}}});var P=f(46660),K=f(40697),N=f(63470);const Z=(0,a.K)({id:"graph/cycle",description:"Links between documents form no cycle.",rationale:'Where links mean "depends on", a cycle leaves nothing to read first. Each group of docs that lead to one another is reported once, with its shortest cycle.',severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({exclude:n.default([])}),examples:{config:`rules:
  graph/cycle: error
`,failing:{files:{"a.md":`[b](b.md)
`,"b.md":`[a](a.md)
`}},passing:{files:{"a.md":`[b](b.md)
`,"b.md":`# B
`}}},scope:"repository",async*check({workspace:e,documents:n},{exclude:t}){const s=(0,j.tI)(t),i=n.filter(c=>!s(c)),{edges:o}=await(0,N.c)(e,i),l=(0,x.$z)(o,({source:c})=>c);for(const c of(0,P._y)(i,o).filter(({length:u})=>u>1)){const[[u=""],m]=[c,new Set(c)],p=k=>(l.get(k)??[]).map(({target:S})=>S).filter(S=>m.has(S)),v=(0,P.gl)([u],p),O=[u];for(let k=[...v.keys()].find(S=>p(S).includes(u));k!==void 0;k=v.get(k))O.unshift(k);yield{file:u,at:l.get(u)?.find(({target:k})=>k===O[1])?.line,message:`These links form a cycle: ${O.join(" \u2192 ")}`,hint:c.length>=O.length?`It is one of several among ${(0,K.XT)(c,6)}`:void 0,subject:c.join(" ")}}}});var _=f(53285);const q=(0,a.K)({id:"graph/orphan",description:"Some other document links to each document.",rationale:"A page that nothing leads to is not read, and so not kept true. `entryPoints` are the pages that readers start from. Agents' instruction files are exempt.",severity:"warning",recommended:!1,options:({z:e,globs:n})=>e.strictObject({entryPoints:n.default([])}),examples:{config:`rules:
  graph/orphan: { entryPoints: [README.md] }
`,failing:{files:{"README.md":`# Widget
`,"setup.md":`# Setup
`}},passing:{files:{"README.md":`[Setup](setup.md)
`,"setup.md":`# Setup
`}}},scope:"repository",async check({workspace:e,documents:n},{entryPoints:t}){const[s,i]=[new Set((await(0,N.C)(e)).map(({target:o})=>o)),(0,j.tI)(t)];return n.filter(o=>!s.has(o)&&!i(o)&&!(0,_.sL)(o)).map(o=>({file:o,message:"No document links to this one",hint:"Link to it, or list it in entryPoints"}))}});var z=f(75997);const ee=(0,a.K)({id:"graph/zones",description:"A zone declares the zones that it links to.",rationale:"A zone is a folder directly under `root`. It declares another by a table cell under the heading `section` of its `overview.md`, which keeps the dependencies between parts of a system in plain sight.",severity:"error",recommended:!1,options:({z:e,name:n})=>e.strictObject({root:n,section:n.default("Dependencies")}),examples:{config:`rules:
  graph/zones: { root: zones }
`,failing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)
`,"zones/auth/overview.md":`# Auth
`}},passing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)

## Dependencies

| Zone |
| - |
| auth |
`,"zones/auth/overview.md":`# Auth
`}}},scope:"repository",async*check({workspace:e},{root:n,section:t}){const s=(0,z.lG)(n)??n,i=l=>(0,z.UO)(l,s)?/^\/?([^/]+)\//.exec(l.slice(s.length))?.[1]:void 0,o=(0,x.$z)(await(0,N.C)(e),({source:l,target:c})=>[l,i(c)].join("\0"));for(const{source:l,target:c,range:u}of[...o.values()].flatMap(m=>m.slice(0,1))){const[m,p]=[i(l),i(c)];if(m===void 0||p===void 0||m===p)continue;const v=(0,z.lG)(s,m,"overview.md")??"",[O]=await(0,R.r9)(e,e.snapshot.entries.has(v)?[v]:[]);(O&&(0,$.My)(O,t).flatMap(({rows:S})=>S.flatMap(Q=>Q.cells)))?.some(({text:S})=>S===p)||(yield{file:l,at:u,message:`The zone ${m} links to ${p}, which it does not declare`,hint:`Add ${p} to a table under "${t}" in ${v}`})}}}),ne=(0,a.K)({id:"id/stability-order",description:"No row is more stable than an ID that it depends on.",rationale:"What is called stable cannot rest on a draft. `order` goes from the least stable to the most, and other values are left alone.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,names:s,regex:i})=>e.strictObject({definitions:n,references:n,column:t,order:s,idColumn:t.default("ID"),idPattern:i.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e},{definitions:n,references:t,column:s,order:i,idColumn:o,idPattern:l}){const c=E(await b(e,n),o,l),u=new Map(c.map(m=>[m.text,m]));for(const{file:m,row:p,text:v}of E(await b(e,t),s,void 0))for(const{text:O,range:k}of p.cells){const S=u.get(O),Q=(S&&(0,$.WC)(S.table,S.row,s)?.text)??"";!S||!i.includes(Q)||i.indexOf(v)<=i.indexOf(Q)||(yield{file:m,at:k,message:`This row is ${v}, but depends on ${O}, which is ${Q}`,cause:{file:S.file,line:S.range.line}})}}}),te=(0,a.K)({id:"id/traceability",description:"Each ID of one stage is taken up by the next.",rationale:"A chain runs from requirements through design to tests. The first stage gives its `idColumn` and each later one its `refColumn`, whose cells may list several IDs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,regex:s})=>e.strictObject({chain:e.array(e.strictObject({stage:t,files:n,idColumn:t.optional(),refColumn:t.optional()})).min(2),idPattern:s.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e},{chain:n,idPattern:t}){const s=t===void 0?void 0:(0,A._)(t),i=await(0,x.lX)(n,async({stage:o,files:l,idColumn:c,refColumn:u})=>{const m=o===n[0]?.stage?c:u,v=(m===void 0?void 0:E(await b(e,l),m,void 0))?.flatMap(O=>O.text.split(/\s*[,;]\s*/).map(k=>({...O,text:k})));return{stage:o,ids:v?.filter(({text:O})=>O!==""&&s?.test(O)!==!1)}});for(const[o,{stage:l,ids:c=[]}]of i.entries()){const u=i[o+1],m=u?.ids&&new Set(u.ids.map(({text:p})=>p));for(const{file:p,range:v,text:O}of c)u&&m?.has(O)===!1&&(yield{file:p,at:v,message:`${O} of ${l} is not traced to ${u.stage}`})}}}),se=(0,a.K)({id:"id/undefined",description:"Every ID that is used is defined.",rationale:"An ID is defined by a cell of `idColumn` in the `definitions`, and used by any word of the `references` that matches `idPattern`. In a change the rule sees the whole repository, so a deleted ID is reported where it is still used.",severity:"error",recommended:!1,options:C,examples:{config:`rules:
  id/undefined: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-12.
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-12 |
`,"design.md":`The cache meets REQ-12.
`}}},scope:"repository",async*check({workspace:e,comparison:n},t){const{defined:s,used:i}=await w(e,t),o=new Set(s.map(({text:m})=>m)),l=(0,x.$z)(i.filter(({text:m})=>!o.has(m)),({file:m,range:p,text:v})=>`${m} ${p.line} ${v}`),c=n&&l.size>0?(await w(n.base,t)).defined:[],u=new Map(c.map(({text:m,file:p,range:v})=>[m,{file:p,line:v.line}]));for(const{file:m,range:p,text:v}of[...l.values()].flatMap(O=>O.slice(0,1))){const O=u.get(v),k=O?`This change removed it from ${O.file}`:`Define it in the ${t.idColumn} column of ${t.definitions.join(", ")}`;yield{file:m,at:p,message:`${v} is not defined`,hint:k,cause:O}}}}),ie=(0,a.K)({id:"id/unused",description:"Every ID that is defined is used.",rationale:"A requirement that no design or test refers to was forgotten, or is no longer needed. The options are those of `id/undefined`.",severity:"warning",recommended:!1,options:C,examples:{config:`rules:
  id/unused: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`# Design
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-1.
`}}},scope:"repository",async check({workspace:e},n){const{defined:t,used:s}=await w(e,n),i=new Set(s.map(({text:o})=>o));return t.filter(({text:o})=>!i.has(o)).map(({file:o,range:l,text:c})=>({file:o,at:l,message:`${c} is not used in ${n.references.join(", ")}`}))}});var oe=f(62822);const ae=(0,a.K)({id:"link/missing-code-path",description:"A source file that a code span names exists.",rationale:"`stale/path` reports only what a change removed, and so needs no config. This rule reports every path to source code that is not there, which suits docs that name no files but their own.",severity:"warning",recommended:!1,examples:{config:`rules:
  link/missing-code-path: warning
`,failing:{files:{"spec.md":"See `src/auth.rs`.\n"}},passing:{files:{"spec.md":"See `src/auth.rs`.\n","src/auth.rs":`
`}}},scope:"document",reaches:({head:e,change:n})=>n.files.some(({status:t})=>t==="deleted"||t==="renamed")?e.documents:[],async*check(e,{workspace:{snapshot:n}}){for(const{written:t,readings:s,block:i,range:o}of(0,oe.P)(e,n)){if(i||!/\/.*\.(?:rs|py|[jt]sx?|go|java|rb|[ch](?:pp)?)$/.test(t))continue;(await(0,x.dS)(s,async({path:c})=>await(0,g.x5)(n,c)!==void 0||(0,g.pi)(n,c))).length===0&&(yield{file:e.path,at:o,message:`\`${t}\` does not exist`})}}});var re=f(28114),G=f(18859);const le=(0,a.K)({id:"link/undefined-reference",description:"Every reference-style link has a definition.",rationale:"Without one, the reader sees the brackets. Only `[text][label]` and `[label][]` count, since `[word]` alone is often just that.",severity:"error",recommended:!1,examples:{config:`rules:
  link/undefined-reference: error
`,failing:{files:{"spec.md":`See [the guide][guide].
`}},passing:{files:{"spec.md":`See [the guide][guide].

[guide]: https://example.com
`}}},scope:"document",mayApply:e=>e.includes("]["),*check(e){const n=(0,T.Dx)(e),t=e.links.filter(({kind:i})=>i==="definition").map(({text:i})=>i),s=e.spans.filter(({type:i})=>i==="html").map(({range:i})=>i);for(const{0:i,1:o="",2:l="",index:c}of e.text.matchAll(/(?<![\w\\\])])\[([^[\]^][^[\]]{0,300})\]\[([^[\]^]{0,300})\](?![([])/g)){const[u,m]=[(l||o).trim().replace(/[\s>]*\n[\s>]*|\s+/g," "),n.rangeAt(c,c+i.length)];if(t.includes(u.toLowerCase())||(0,T.c$)(e,m)||s.some(v=>(0,re.gR)(v,m))||m.line<=(e.frontmatter?.range.endLine??0))continue;const p=(0,G.p)(u,t);yield{file:e.path,at:m,message:`[${u}] has no definition`,hint:p&&`Did you mean [${p}]?`}}}});function U({sections:e},n,t=!1){const s=i=>t?i.toLowerCase():i;return e.filter(i=>s(i.title)===s(n))}function X(e,n,t){const s=e.sections.map(({title:i})=>i);return n.map(i=>(0,x.$r)(i)).filter(i=>i.every(o=>U(e,o,t).length===0)).map(i=>{const o=(0,G.p)(i[0]??"",s);return{file:e.path,message:`There is no section ${i.join(" or ")}`,hint:o&&`Rename "${o}" if that is it`}})}const B=["component","runbook","adr"],F={component:{path:/component/i,signs:["Interface","Configuration"],needs:[["Interface","Configuration"]]},runbook:{path:/runbook/i,signs:["When to Use","Preconditions","Steps"],needs:["When to Use","Steps","Rollback"]},adr:{path:/(?<![a-z])adrs?(?![a-z])|decision/i,signs:[],needs:["Status","Context","Decision","Consequences"]}},V=/proposed|accepted|deprecated|superseded/i,ce=(0,a.K)({id:"section/by-type",description:"Runbooks, decisions and component docs have the sections of their type.",rationale:"The type is told from the doc's path, and else from its headings, as pave does. A runbook needs When to Use, Steps and Rollback; an ADR Status, Context, Decision and Consequences; a component Interface or Configuration. Where the paths of a type are known, a profile is more exact.",severity:"error",recommended:!1,options:({z:e,choice:n})=>e.strictObject({types:e.array(n(B)).default([...B])}),examples:{config:`rules:\

  section/by-type: { types: [runbook] }
`,failing:{files:{"runbooks/restart.md":`## Steps
`}},passing:{files:{"runbooks/restart.md":`## When to Use

## Steps

## Rollback
`}}},scope:"document",*check(e,n,{types:t}){const s=de(e);if(!s||!t.includes(s))return;yield*X(e,F[s].needs,!0);const i=s==="adr"?Y(e):void 0;i&&!V.test(i.text)&&(yield{file:e.path,at:i.range,message:"The status is not proposed, accepted, deprecated or superseded"})}});function Y(e){const[n]=U(e,"Status",!0);return n&&{range:n.range,text:(0,T.vz)(e,n.range.endLine+1,n.endLine)}}function de(e){const n=t=>U(e,t,!0).length>0;return B.find(t=>F[t].path.test(e.path))??(V.test(Y(e)?.text??"")?"adr":B.findLast(t=>F[t].signs.some(n)))}const fe=(0,a.K)({id:"section/has-code",description:"A section holds a code block.",rationale:"Examples without code, and verification without commands, only look complete. A doc without the section is left to `section/required`.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({sections:n}),examples:{config:`rules:
  section/has-code: { sections: [Examples] }
`,failing:{files:{"spec.md":`## Examples

To come.
`}},passing:{files:{"spec.md":"## Examples\n\n```sh\nmake\n```\n"}}},scope:"document",check:(e,n,{sections:t})=>t.flatMap(s=>U(e,s,!0).slice(0,1)).filter(({range:s,endLine:i})=>!(0,T.Tq)(e.codeBlocks,s.line,i).some(({text:o})=>o.trim())).map(({title:s,range:i})=>({file:e.path,at:i,message:`There is no code block under ${s}`}))}),pe=(0,a.K)({id:"section/order",description:"Sections come in the given order.",rationale:"Those that are absent or not listed are left alone. With `level`, only headings of that level count, and each parent starts anew; `section` then picks one parent.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({order:t,level:e.int().min(1).max(6).optional(),section:n.optional()}),examples:{config:`rules:
  section/order: { order: [Summary, Details] }
`,failing:{files:{"spec.md":`## Details

## Summary
`}},passing:{files:{"spec.md":`## Summary

## Details
`}}},scope:"document",*check({path:e,sections:n},t,{order:s,level:i,section:o}){const l=n.filter(({title:c,depth:u})=>s.includes(c)&&u===(i??u));for(const[c,u]of(0,x.$z)(l,m=>i===void 0?void 0:m.parent)){if(o!==void 0&&i!==void 0&&n[c??-1]?.title!==o)continue;let m="";for(const{title:p,range:v}of u)s.indexOf(p)>=s.indexOf(m)?m=p:yield{file:e,at:v,message:`${p} must come before ${m}`}}}}),me=(0,a.K)({id:"section/placeholder",description:"No section is empty or only a placeholder.",rationale:"A heading with TBD under it promises what the doc does not have. `placeholders` replaces the default list.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional(),placeholders:e.array(n).default(["TBD","TODO","WIP","FIXME","N/A"])}),examples:{config:`rules:
  section/placeholder: warning
`,failing:{files:{"spec.md":`## Risks

TBD
`}},passing:{files:{"spec.md":`## Risks

The cache may go cold.
`}}},scope:"document",*check(e,n,{section:t,placeholders:s}){for(const{title:i,range:o,endLine:l}of t===void 0?e.sections:U(e,t)){const c=(0,T.vz)(e,o.endLine+1,l).trim();["","-","\u2013","\u2014",...s].some(u=>u.toLowerCase()===c.toLowerCase())&&(yield{file:e.path,at:o,message:`The section ${i} ${c===""?"is empty":`holds only "${c}"`}`})}}}),he=(0,a.K)({id:"section/required",description:"Documents have the sections that they must.",rationale:"Readers learn where to look when every doc of a kind has the same parts. A heading of any level counts. An entry that is itself a list is met by any one of its titles.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({sections:e.array(e.union([n,t])).min(1),ignoreCase:e.boolean().default(!1)}),examples:{config:`rules:
  section/required: { sections: [Purpose, [Usage, Examples]] }
`,failing:{files:{"spec.md":`## Purpose
`}},passing:{files:{"spec.md":`## Purpose

## Usage
`}}},scope:"document",check:(e,n,{sections:t,ignoreCase:s})=>X(e,t,s)}),ue=(0,a.K)({id:"style/alt-text",description:"Images have alternative text.",rationale:"It is all that a screen reader, a search and a coding agent get of the image.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/alt-text: warning
`,failing:{files:{"spec.md":`![](https://example.com/flow.png)
`}},passing:{files:{"spec.md":`![The flow of a request](https://example.com/flow.png)
`}}},scope:"document",check:({path:e,links:n,references:t})=>[...n.filter(({html:s})=>!s),...t].filter(({kind:s,text:i})=>s==="image"&&i.trim()==="").map(({range:s})=>({file:e,at:s,message:"The image has no alternative text"}))}),ge=(0,a.K)({id:"style/duplicate-heading",description:"No two headings of one level read the same.",rationale:"The anchor of the second is numbered, so it changes whenever one is added above it.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/duplicate-heading: warning
`,failing:{files:{"spec.md":`## Setup

## setup
`}},passing:{files:{"spec.md":`## Setup

## Usage
`}}},scope:"document",check:({path:e,sections:n})=>[...(0,x.$z)(n,({depth:t,title:s})=>`${t} ${s.toLowerCase()}`).values()].flatMap(([t,...s])=>s.map(({title:i,range:o})=>({file:e,at:o,message:`The heading ${i} is there twice`,hint:`The first is on line ${t?.range.line??0}`})))}),ye=(0,a.K)({id:"style/heading-syntax",description:"Headings are written in one way, with a space after the hashes.",rationale:"`#Title` is no heading at all, and a mix of hashes and underlines makes the outline hard to see in the source.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/heading-syntax: warning
`,failing:{files:{"spec.md":`# Title

Part
----
`}},passing:{files:{"spec.md":`# Title

## Part
`}}},scope:"document",*check(e){const n=({range:s})=>s.endLine>s.line,[t]=e.sections;for(const s of e.sections)t&&s.depth<=2&&n(s)!==n(t)&&(yield{file:e.path,at:s.range,message:`${s.title} is not written like the first heading`});for(const{type:s,text:i,range:o}of e.blocks)s==="paragraph"&&/^#{1,6}\p{L}/u.test((0,T.Dx)(e).line(o.line))&&(yield{file:e.path,at:o.line,message:`"${i.split(`
`,1).join("")}" needs a space after the hashes to be a heading`})}}),we=(0,a.K)({id:"style/long-paragraph",description:"A paragraph has at most so many words.",rationale:"Readers skip a wall of text.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({maxWords:e.int().min(1).default(150)}),examples:{config:`rules:
  style/long-paragraph: { maxWords: 3 }
`,failing:{files:{"spec.md":`One two three four.
`}},passing:{files:{"spec.md":`One two three.
`}}},scope:"document",check:({path:e,blocks:n},t,{maxWords:s})=>n.map(({type:i,text:o,range:l})=>({range:l,words:i==="paragraph"?o.split(/\s+/).length:0})).filter(({words:i})=>i>s).map(({range:i,words:o})=>({file:e,at:i.line,message:`The paragraph has ${o} words, over the limit of ${s}`,subject:"long"}))}),ve=(0,a.K)({id:"style/trailing-space",description:"Lines do not end in white space.",rationale:"It cannot be seen, and it fills diffs. Code blocks, and the two spaces that break a line, are left alone.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/trailing-space: warning
`,failing:{files:{"spec.md":`Text. 
`}},passing:{files:{"spec.md":`Text.
`}}},scope:"document",*check(e){const{text:n,path:t}=e;for(const{0:s,index:i}of n.matchAll(/(?<![ \t])[ \t]+$/gm)){const o=(0,T.Dx)(e).rangeAt(i,i+s.length);!(/^ {2,}$/.test(s)&&o.column>1&&(0,T.Dx)(e).line(o.line+1).trim()!=="")&&!(0,T.pV)(e,o)&&(yield{file:t,at:o,message:"The line ends in white space",fix:{range:o,from:s,to:""}})}}}),xe=(0,a.K)({id:"table/allowed-values",description:"A column holds only the values that are allowed.",rationale:"A status that is spelled in three ways cannot be counted or searched. Empty cells are left to `table/no-empty-cells`.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({column:n,values:t}),examples:{config:`rules:
  table/allowed-values: { column: Status, values: [draft, stable] }
`,failing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stabel |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stable |
`}}},scope:"document",check:(e,n,{column:t,values:s})=>(0,$.U2)(e.tables,t).filter(({text:i})=>!s.includes(i)).map(({text:i,range:o})=>({file:e.path,at:o,message:`${t} cannot be "${i}"`,hint:(0,G.Z)(i,s)}))}),be=(0,a.K)({id:"table/cell-pattern",description:"The cells of a column match a pattern.",rationale:"IDs and dates are only useful while they keep their form. The pattern is a JavaScript regular expression, and is not anchored. Empty cells pass.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,pattern:t}),examples:{config:`rules:
  table/cell-pattern: { column: ID, pattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ1 |
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`}}},scope:"document",check(e,n,{column:t,pattern:s}){const i=(0,A._)(s);return(0,$.U2)(e.tables,t).filter(({text:o})=>!i.test(o)).map(({text:o,range:l})=>({file:e.path,at:l,message:`${t} "${o}" does not match /${s}/`}))}}),H=({z:e,name:n,names:t,regex:s})=>e.strictObject({column:n,notEmpty:e.boolean().optional(),equals:n.optional(),oneOf:t.optional(),matches:s.optional()}),Ee=(0,a.K)({id:"table/conditional",description:"When one cell of a row meets a condition, another does too.",rationale:"Some cells matter only for some rows, as a date does for what is done. A condition has a `column` and any of `notEmpty`, `equals`, `oneOf` and `matches`, all of which must hold.",severity:"error",recommended:!1,options:e=>e.z.strictObject({when:H(e),then:H(e),section:e.z.string().optional()}),examples:{config:`rules:
  table/conditional:
    when: { column: Status, equals: done }
    then: { column: Date, notEmpty: true }
`,failing:{files:{"spec.md":`| Status | Date |
| - | - |
| done |  |
`}},passing:{files:{"spec.md":`| Status | Date |
| - | - |
| done | 2026-03-01 |
`}}},scope:"document",*check(e,n,{when:t,then:s,section:i}){const[o,l]=[J(t),J(s)];for(const{table:c,row:u,text:m}of(0,$.U2)((0,$.My)(e,i),t.column)){const p=(0,$.WC)(c,u,s.column),v=p&&o(m)===void 0?l(p.text):void 0;v&&(yield{file:e.path,at:p?.range,message:`${t.column} is "${m}", so ${s.column} must ${v}`})}}});function J({notEmpty:e,equals:n,oneOf:t,matches:s}){const i=s===void 0?void 0:(0,A._)(s);return o=>e&&o===""?"not be empty":n!==void 0&&o!==n?`be "${n}"`:t&&!t.includes(o)?`be one of ${t.join(", ")}`:i&&(o===""||!i.test(o))?`match /${i.source}/`:void 0}const $e=(0,a.K)({id:"table/no-empty-cells",description:"Table cells hold something.",rationale:"An empty cell is usually a question that nobody answered. `columns` limits the rule to some. A cell with only code or an image in it is not empty.",severity:"warning",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n.optional()}),examples:{config:`rules:
  table/no-empty-cells: { columns: [Owner] }
`,failing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 |  |
`}},passing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 | \`@docs\` |
`}}},scope:"document",*check(e,n,{columns:t}){for(const s of e.tables)for(const i of s.rows)for(const o of t??(0,$.PL)(s).filter(Boolean)){const l=(0,$.WC)(s,i,o);!l||l.text!==""||l.range!==i.range&&(0,T.Dx)(e).slice(l.range).includes("![")||(yield{file:e.path,at:i.range,message:`The ${o} cell is empty`,subject:`${o} ${i.cells[0]?.text??""}`})}}}),De=(0,a.K)({id:"table/required-columns",description:"Tables have the columns that they must.",rationale:"Tools and readers that look a column up by its name find nothing when it is renamed. `section` limits the rule to tables whose nearest heading holds that text.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n,section:e.string().optional()}),examples:{config:`rules:
  table/required-columns: { columns: [ID, Status] }
`,failing:{files:{"spec.md":`| Key | Status |
| - | - |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
`}}},scope:"document",*check(e,n,{columns:t,section:s}){for(const i of(0,$.My)(e,s))for(const o of t.filter(l=>!(0,$.PL)(i).includes(l)))yield{file:e.path,at:i.header.range,message:`The table has no column ${o}`,hint:`It has ${(0,K.XT)((0,$.PL)(i),8)}`}}});var Oe=f(34758);const Te=(0,a.K)({id:"table/unique-values",description:"No value of a column is there twice, in any of the files.",rationale:"Two rows with one ID make every reference to it ambiguous. With `idPattern`, values that do not match it are left alone.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,idPattern:t.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e,documents:n},{column:t,idPattern:s}){const i=E(await(0,R.r9)(e,n),t,s);for(const[o,...l]of(0,x.$z)(i,({text:c})=>c).values()){const c=o&&{file:o.file,line:o.range.line};for(const{file:u,range:m,text:p}of l)yield{file:u,at:m,message:`${t} ${p} is already taken`,hint:c&&`The first is at ${(0,Oe.dE)(c)}`,cause:c}}}}),Ae=[d,r,h,y,I,Z,q,ee,ne,te,se,ie,ae,le,ce,fe,pe,me,he,ue,ge,ye,we,ve,xe,be,Ee,$e,De,Te];var ke=f(71106);const Ie=[...ke.q,...Ae]}),29873:(function(W,L,f){f.d(L,{E2:()=>j,Ly:()=>R,T5:()=>C,Wy:()=>a,bG:()=>w,cr:()=>b});var A=f(43156),T=f(28114),$=f(98301);const R=(0,A.Bj)(d=>{const r=(0,$.Dx)(d),h=d.codeSpans.map(({range:y})=>{const x=r.slice(y),M=/^`+ ?/.exec(x)?.[0].length??0,D=x.slice(M).replace(/ ?`+$/,"");return{document:d,text:D,offset:r.offsetAt(y.line,y.column)+M}}),g=[...d.text.matchAll(/(?<=<code>)[^<\n]+(?=<\/code>)/g)].filter(({index:y})=>!(0,$.c$)(d,r.rangeAt(y,y))).map(({0:y,index:x})=>{const M=/^\[(.*)\]\(.*\)$/.exec(y)?.[1];return{document:d,text:M??y,offset:x+ +(M!==void 0)}});return[...h,...g]});function j(d,r){const h=(0,$.Dx)(d),g=h.offsetAt(r.firstLine,1),y=h.offsetAt(r.firstLine+r.text.split(`
`).length,1);return{document:d,text:d.text.slice(g,y),offset:g,block:r}}function C(d){return[...R(d),...d.codeBlocks.map(r=>j(d,r))]}function b({document:d,offset:r,block:h},g,y){const x=(0,$.Dx)(d).rangeAt(r+g,r+g+y.length);return{document:d,block:h,written:y,range:x}}const E=(0,A.Bj)(d=>(0,T.uD)(d.text));function w(d,r,h,g){const[y,x]=[E(r),(0,$.Dx)(d)],{line:M,column:D}=y.rangeAt(h,h),I=r.firstLine+M-1,P=Math.max(0,x.line(I).length-y.line(M).length),K=x.offsetAt(I,D+P);return{document:d,block:r,written:g,range:x.rangeAt(K,K+g.length)}}function a({language:d}){return/^[{.]*([\w+#-]*)/.exec(d.toLowerCase())?.[1]??""}}),62822:(function(W,L,f){f.d(L,{P:()=>j});var A=f(75997),T=f(29873);const $=/(?:(?<![\p{L}\p{N}_/:@~$.}>\\*%=<)\]-])|(?<=(?:^|\s)--?[\w-]+=))\/?[\p{L}\p{N}_.][\p{L}\p{N}_@.+/[\]-]*/gu,R=["package.json","pyproject.toml","setup.py","Cargo.toml","go.mod","pom.xml","build.gradle","Gemfile","composer.json"];function j(b,E){const w=(0,A.Gw)(b.path).find(r=>R.some(h=>E.entries.has(`${r}/${h}`))),a=[...new Set([(0,A.yS)(b.path),w??"",""])],d=(...r)=>r.flatMap(h=>a.flatMap(g=>({folder:g,path:(0,A.lG)(g,h)??""})).filter(({path:g})=>g));return(0,T.T5)(b).flatMap(r=>{const h=r.block&&C(r);return h?h.map(({mention:g,paths:y})=>({...g,readings:d(...y),inTree:!0})):[...r.text.matchAll($)].flatMap(({0:g,index:y})=>{const x=g.replace(g.includes("[")?/\.+$/:/[.\]]+$/,"");return/\/|.\.\w|^\.\w/.test(x)||!r.block&&x===r.text&&/^[A-Z]\w+file$/.test(x)?{...(0,T.cr)(r,y,x),readings:d(x),inTree:!1}:[]})})}function C(b){if(!/^[ \t│|]*(?:[├└]─|[|`+]-- )|^( *)[\w.-]+\/ *(?:#.*)?\n\1 +[\w.-]+(?:\/|\.\w+)(?: |$)/m.test(b.text))return;const E=[];return[...b.text.matchAll(/^([ \t\u00a0│├└─|`+>-]*)([^\s│├└#]+)/gm)].flatMap(({1:w="",2:a="",index:d})=>{for(;(E.at(-1)?.indent??-1)>=w.length;)E.pop();const r=E.map(g=>g.name);E.push({indent:w.length,name:a});const h=(r.length>0?[r,r.slice(1)]:[[]]).map(g=>[...g,a].join("/"));return{mention:(0,T.cr)(b,d+w.length,a),paths:h}})}})};
