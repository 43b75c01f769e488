"use strict";exports.id=9220,exports.ids=[9220],exports.modules={46660:(function(B,P,p){p.d(P,{_y:()=>x,fR:()=>A,gl:()=>M});var C=p(43156),$=p(75997);function x(R,w){const v=(0,C.$z)(w,({source:b})=>b),h=new Map,[l,E]=[[],[]],u=b=>{const S={index:h.size,low:h.size,open:!0};return h.set(b,S),{visit:S,next:0,arrows:v.get(b)??[],height:l.push(b)-1}};for(const b of R){const S=h.has(b)?[]:[u(b)];for(let k=S.at(-1);k;k=S.at(-1)){const O=k.arrows[k.next++]?.target,j=O===void 0?void 0:h.get(O);if(j?.open&&(k.visit.low=Math.min(k.visit.low,j.index)),O!==void 0){j||S.push(u(O));continue}S.pop();const y=S.at(-1)?.visit;if(y&&(y.low=Math.min(y.low,k.visit.low)),k.visit.low!==k.visit.index)continue;const I=l.splice(k.height);for(const L of I)Object.assign(h.get(L)??{},{open:!1});E.push(I.sort())}}return E}function A(R,w){const v=x(R,w),h=new Map(v.flatMap(u=>u.map(b=>[b,u]))),l=(0,C.$z)(w,({source:u})=>h.get(u)),E=new Map;for(const u of v.toReversed()){const b=(0,C.Ic)(E,u,()=>0);for(const{target:S}of l.get(u)??[]){const k=h.get(S);k!==u&&E.set(k,Math.max(E.get(k)??0,b+1))}}return v.sort((u,b)=>(E.get(u)??0)-(E.get(b)??0)||(0,$.n6)(u[0]??"",b[0]??"")).flat()}function M(R,w,v=1/0){const h=new Map(R.map(l=>[l,void 0]));for(let l=R,E=0;l.length>0&&E<v;E++)l=l.flatMap(u=>w(u).filter(b=>!h.has(b)&&h.set(b,u)));return h}}),63470:(function(B,P,p){p.d(P,{C:()=>w,c:()=>v});var C=p(43156),$=p(46660),x=p(75997),A=p(15861),M=p(5180),R=p(79554);const w=(0,C.Bj)(async h=>(await(0,C.lX)(await(0,R.r9)(h,h.documents,M.VP,["links"]),async({path:E,links:u})=>{const b=[];for(const{url:S,kind:k,range:O}of u){const j=(0,M.WO)(S),y=j&&await(0,A.O)(h,E,j),I=y?.status==="found"?y.page??y.path:E;I!==E&&b.push({source:E,target:I,type:k==="image"?"image":"link",line:O.line,range:O})}return b})).flat());async function v(h,l=h.documents){const E=new Set(l),u=(await w(h)).filter(({source:y,target:I})=>E.has(y)&&E.has(I)).map(({range:y,...I})=>I),[b,S]=[(0,C.$z)(u,({source:y})=>y),(0,C.$z)(u,({target:y})=>y)],k=l.map(y=>{const[
I,L]=[S.get(y)?.length??0,b.get(y)?.length??0],U=I>=2?"hub":I===1?L>0?"bridge":"leaf":L>0?"entry":"isolated";return{file:y,inDegree:I,outDegree:L,role:U}}),O=[...u,...u.map(y=>({source:y.target,target:y.source}))],j=(0,$._y)(l,O).sort((y,I)=>I.length-y.length||(0,x.n6)(y[0]??"",I[0]??""));return{nodes:k,edges:u,components:j,readingOrder:(0,$.fR)(l,u)}}}),92532:(function(B,P,p){p.d(P,{My:()=>R,PL:()=>x,U2:()=>M,WC:()=>A});var C=p(43156),$=p(98301);const x=(0,C.Bj)(w=>w.header.cells.map(({text:v})=>v.replaceAll("\xA0"," ")));function A(w,v,h){const l=x(w).indexOf(h);return l===-1?void 0:v.cells[l]??{text:"",range:v.range}}function M(w,v){return w.flatMap(h=>h.rows.flatMap(l=>{const E=A(h,l,v);return E?.text?{...E,table:h,row:l}:[]}))}function R(w,v){return w.tables.filter(({range:h})=>v===void 0||(0,$.Yv)(w,h.line)[0]?.title.includes(v))}}),9220:(function(B,P,p){p.r(P),p.d(P,{RULES:()=>Ie});var C=p(81398),$=p(98301),x=p(92532),A=p(79554),M=p(67987);function R({z:e,globs:n,name:t,regex:s}){return e.strictObject({definitions:n,references:n,idColumn:t.default("ID"),idPattern:s})}function w(e,n){return(0,A.r9)(e,e.documents.filter((0,M.tI)(n)))}function v(e,n,t){const s=t===void 0?void 0:(0,C._)(t);return e.flatMap(({path:i,tables:o})=>(0,x.U2)(o,n).flatMap(a=>s?.test(a.text)===!1?[]:{...a,file:i}))}async function h(e,n){const t=v(await w(e,n.definitions),n.idColumn,n.idPattern),s=new Set(t.map(({file:a,range:r,text:f})=>`${a} ${r.line} ${f}`)),i=(0,C._)(n.idPattern),o=(await w(e,n.references)).flatMap(a=>[...a.text.matchAll(/[\p{L}\p{N}](?:[^\s|,;()[\]<>`]{0,200}[\p{L}\p{N}])?/gu)].filter(([r])=>i.test(r)).map(({0:r,index:f})=>({file:a.path,text:r,range:(0,$.Dx)(a).rangeAt(f,f+r.length)})));return{defined:t,used:o.filter(({file:a,range:r,text:f})=>!s.has(`${a} ${r.line} ${f}`))}}var l=p(10281);const E=(0,l.K)({id:"content/glossary",description:"Docs use the terms of the glossary, and not their aliases.",rationale:"Two words for one thing read as two things. The aliases o\
f a term are separated by commas, and are found in any letter case, but not in code or URLs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t})=>e.strictObject({glossary:n,termColumn:t,aliasColumn:t,section:t.optional()}),examples:{config:`rules:
  content/glossary: { glossary: glossary.md, termColumn: Term, aliasColumn: Aliases }
`,failing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, log on.
`}},passing:{files:{"glossary.md":`| Term | Aliases |
| - | - |
| sign in | login, log on |
`,"guide.md":`First, sign in.
`}}},scope:"repository",async*check({workspace:e,documents:n},{glossary:t,termColumn:s,aliasColumn:i,section:o}){const[a]=await w(e,t);if(!a)return;const r=new Map;for(const{text:c,table:m,row:g}of(0,x.U2)((0,x.My)(a,o),s)){r.set(c.toLowerCase(),c);for(const D of(0,x.WC)(m,g,i)?.text.split(/[,、]/)??[])/[\p{L}\p{N}]/u.test(D)&&!r.has(D.trim().toLowerCase())&&r.set(D.trim().toLowerCase(),c)}const f=[...r.keys()].sort((c,m)=>m.length-c.length).map(c=>(0,C.$)(c).replace(/^\w/,"\\b$&").replace(/\w$/,"$&\\b")),d=new RegExp([String.raw`\]\([^)\s]*|\w+://\S+`,...f].join("|"),"gi");for(const c of await(0,A.r9)(e,n.filter(m=>m!==a.path)))for(const{0:m,index:g}of c.text.matchAll(d)){const[D=m,T]=[r.get(m.toLowerCase()),(0,$.Dx)(c).rangeAt(g,g+m.length)];D.toLowerCase()!==m.toLowerCase()&&!(0,$.c$)(c,T)&&(yield{file:c.path,at:T,message:`"${m}" is an alias; the glossary's term is "${D}"`})}}}),u=(0,l.K)({id:"content/unchecked-task",description:"Every task of a checklist is checked.",rationale:"A review or a release is not done while a box is open. `section` limits the rule to tasks under that heading.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional()}),examples:{config:`rules:
  content/unchecked-task: warning
`,failing:{files:{"spec.md":`- [ ] Tag the release
`}},passing:{files:{"spec.md":`- [x] Tag the release
`}}},scope:"document",check:(e,n,{section:t})=>e.lists.flatMap(({items:s})=>s).filter(({checked:s,range:i})=>s===!1&&(t===void 0||(0,$.Yv)(e,i.line)[0]?.title===t)).map(({range:{line:s}})=>({file:e.path,at:s,message:`This task is not checked: ${(0,$.Dx)(e).line(s).replace(/^.*?\[\s\]\s*/,"").slice(0,80)}`}))}),b=(0,l.K)({id:"file/max-lines",description:"A document has at most so many lines.",rationale:"A long doc is skimmed by people and fills the context of an agent.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({max:e.int().min(1).default(300)}),examples:{config:`rules:
  file/max-lines: { max: 2 }
`,failing:{files:{"spec.md":`One.

Two.
`}},passing:{files:{"spec.md":`One.
`}}},scope:"document",*check(e,n,{max:t}){const s=(0,$.Dx)(e).count-Number(e.text.endsWith(`
`));s>t&&(yield{file:e.path,at:t+1,message:`The document has ${s} lines, over the limit of ${t}`,subject:"long",hint:"Split it"})}});var S=p(83740);const k=(0,l.K)({id:"file/required",description:"Some files exist.",rationale:"Each of `paths` is a file, a folder or a pattern, and need not be Markdown.",severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({paths:n}),examples:{config:`rules:
  file/required: { paths: [LICENSE] }
`,failing:{files:{"README.md":`# Widget
`}},passing:{files:{"README.md":`# Widget
`,LICENSE:`MIT
`}}},scope:"repository",check:({workspace:{snapshot:e,loaded:n}},{paths:t})=>t.filter(s=>!(0,S.GU)(e,(0,M.SO)(s))).map(s=>{const{file:i,line:o}=n.locate(["rules","file/required"]);return{file:i,at:o,message:`${s} is required, and does not exist`}})});var O=p(43156),j=p(15823);const y=new WeakMap,I=(0,l.K)({id:"frontmatter/schema",description:"Frontmatter is valid against a JSON Schema.",rationale:"Sites and catalogues are built from frontmatter, and fail late or silently on a wrong key. `schema` is the schema itself, or the path of a JSON or YAML file. Its `$ref`s may name other files of the repository; nothing is fetched.",severity:"error",recommended:!1,options:({z:e})=>e.strictObject({schema:e.union([e.string().min(1),e.record(e.string(),e.unknown())])}),examples:{config:`rules:
  frontmatter/schema:
    schema: { required: [title], properties: { title: { type: string } } }
`,failing:{files:{"spec.md":`---
titel: Setup
---
`}},passing:{files:{"spec.md":`---
title: Setup
---
`}}},scope:"document",async*check({path:e,frontmatter:n},{workspace:t},s){const i=await(0,O.Ic)(y,s,async()=>(await Promise.all([p.e(2815),p.e(6780)]).then(p.bind(p,56780))).compileSchema(s.schema,t));if(n?.error){yield{file:e,at:n.error.line,message:`The frontmatter is ${n.error.message}`};return}for(const{path:o,message:a}of i(n?.data??{}))yield{file:e,at:n&&(0,j.q6)(n)(o),message:a}}});var L=p(46660),U=p(40697),N=p(63470);const Z=(0,l.K)({id:"graph/cycle",description:"Links between documents form no cycle.",rationale:'Where links mean "depends on", a cycle leaves nothing to read first. Each group of docs that lead to one another is reported once, with its shortest cycle.',severity:"error",recommended:!1,options:({z:e,globs:n})=>e.strictObject({exclude:n.default([])}),examples:{config:`rules:
  graph/cycle: error
`,failing:{files:{"a.md":`[b](b.md)
`,"b.md":`[a](a.md)
`}},passing:{files:{"a.md":`[b](b.md)
`,"b.md":`# B
`}}},scope:"repository",async*check({workspace:e,documents:n},{exclude:t}){const s=(0,M.tI)(t),i=n.filter(r=>!s(r)),{edges:o}=await(0,N.c)(e,i),a=(0,O.$z)(o,({source:r})=>r);for(const r of(0,L._y)(i,o).filter(({length:f})=>f>1)){const[[f=""],d]=[r,new Set(r)],c=D=>(a.get(D)??[]).map(({target:T})=>T).filter(T=>d.has(T)),m=(0,L.gl)([f],c),g=[f];for(let D=[...m.keys()].find(T=>c(T).includes(f));D!==void 0;D=m.get(D))g.unshift(D);yield{file:f,at:a.get(f)?.find(({target:D})=>D===g[1])?.line,message:`These links form a cycle: ${g.join(" \u2192 ")}`,hint:r.length>=g.length?`It is one of several among ${(0,U.XT)(r,6)}`:void 0,subject:r.join(" ")}}}});var q=p(53285);const _=(0,l.K)({id:"graph/orphan",description:"Some other document links to each document.",rationale:"A page that nothing leads to is not read, and so not kept true. `entryPoints` are the pages that readers start from. Agents' instruction files are exempt.",severity:"warning",recommended:!1,options:({z:e,globs:n})=>e.strictObject({entryPoints:n.default([])}),examples:{config:`rules:
  graph/orphan: { entryPoints: [README.md] }
`,failing:{files:{"README.md":`# Widget
`,"setup.md":`# Setup
`}},passing:{files:{"README.md":`[Setup](setup.md)
`,"setup.md":`# Setup
`}}},scope:"repository",async check({workspace:e,documents:n},{entryPoints:t}){const[s,i]=[new Set((await(0,N.C)(e)).map(({target:o})=>o)),(0,M.tI)(t)];return n.filter(o=>!s.has(o)&&!i(o)&&!(0,q.sL)(o)).map(o=>({file:o,message:"No document links to this one",hint:"Link to it, or list it in entryPoints"}))}});var z=p(75997);const ee=(0,l.K)({id:"graph/zones",description:"A zone declares the zones that it links to.",rationale:"A zone is a folder directly under `root`. It declares another by a table cell under the heading `section` of its `overview.md`, which keeps the dependencies between parts of a system in plain sight.",severity:"error",recommended:!1,options:({z:e,name:n})=>e.strictObject({root:n,section:n.default("Dependencies")}),examples:{config:`rules:
  graph/zones: { root: zones }
`,failing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)
`,"zones/auth/overview.md":`# Auth
`}},passing:{files:{"zones/shop/overview.md":`[Auth](../auth/overview.md)

## Dependencies

| Zone |
| - |
| auth |
`,"zones/auth/overview.md":`# Auth
`}}},scope:"repository",async*check({workspace:e},{root:n,section:t}){const s=(0,z.lG)(n)??n,i=a=>(0,z.UO)(a,s)?/^\/?([^/]+)\//.exec(a.slice(s.length))?.[1]:void 0,o=(0,O.$z)(await(0,N.C)(e),({source:a,target:r})=>[a,i(r)].join("\0"));for(const{source:a,target:r,range:f}of[...o.values()].flatMap(d=>d.slice(0,1))){const[d,c]=[i(a),i(r)];if(d===void 0||c===void 0||d===c)continue;const m=(0,z.lG)(s,d,"overview.md")??"",[g]=await(0,A.r9)(e,e.snapshot.entries.has(m)?[m]:[]);(g&&(0,x.My)(g,t).flatMap(({rows:T})=>T.flatMap(W=>W.cells)))?.some(({text:T})=>T===c)||(yield{file:a,at:f,message:`The zone ${d} links to ${c}, which it does not declare`,hint:`Add ${c} to a table under "${t}" in ${m}`})}}}),ne=(0,l.K)({id:"id/stability-order",description:"No row is more stable than an ID that it depends on.",rationale:"What is called stable cannot rest on a draft. `order` goes from the least stable to the most, and other values are left alone.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,names:s,regex:i})=>e.strictObject({definitions:n,references:n,column:t,order:s,idColumn:t.default("ID"),idPattern:i.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e},{definitions:n,references:t,column:s,order:i,idColumn:o,idPattern:a}){const r=v(await w(e,n),o,a),f=new Map(r.map(d=>[d.text,d]));for(const{file:d,row:c,text:m}of v(await w(e,t),s,void 0))for(const{text:g,range:D}of c.cells){const T=f.get(g),W=(T&&(0,x.WC)(T.table,T.row,s)?.text)??"";!T||!i.includes(W)||i.indexOf(m)<=i.indexOf(W)||(yield{file:d,at:D,message:`This row is ${m}, but depends on ${g}, which is ${W}`,cause:{file:T.file,line:T.range.line}})}}}),te=(0,l.K)({id:"id/traceability",description:"Each ID of one stage is taken up by the next.",rationale:"A chain runs from requirements through design to tests. The first stage gives its `idColumn` and each later one its `refColumn`, whose cells may list several IDs.",severity:"warning",recommended:!1,options:({z:e,globs:n,name:t,regex:s})=>e.strictObject({chain:e.array(e.strictObject({stage:t,files:n,idColumn:t.optional(),refColumn:t.optional()})).min(2),idPattern:s.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e},{chain:n,idPattern:t}){const s=t===void 0?void 0:(0,C._)(t),i=await(0,O.lX)(n,async({stage:o,files:a,idColumn:r,refColumn:f})=>{const d=o===n[0]?.stage?r:f,m=(d===void 0?void 0:v(await w(e,a),d,void 0))?.flatMap(g=>g.text.split(/\s*[,;]\s*/).map(D=>({...g,text:D})));return{stage:o,ids:m?.filter(({text:g})=>g!==""&&s?.test(g)!==!1)}});for(const[o,{stage:a,ids:r=[]}]of i.entries()){const f=i[o+1],d=f?.ids&&new Set(f.ids.map(({text:c})=>c));for(const{file:c,range:m,text:g}of r)f&&d?.has(g)===!1&&(yield{file:c,at:m,message:`${g} of ${a} is not traced to ${f.stage}`})}}}),se=(0,l.K)({id:"id/undefined",description:"Every ID that is used is defined.",rationale:"An ID is defined by a cell of `idColumn` in the `definitions`, and used by any word of the `references` that matches `idPattern`. In a change the rule sees the whole repository, so a deleted ID is reported where it is still used.",severity:"error",recommended:!1,options:R,examples:{config:`rules:
  id/undefined: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-12.
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-12 |
`,"design.md":`The cache meets REQ-12.
`}}},scope:"repository",async*check({workspace:e,comparison:n},t){const{defined:s,used:i}=await h(e,t),o=new Set(s.map(({text:d})=>d)),a=(0,O.$z)(i.filter(({text:d})=>!o.has(d)),({file:d,range:c,text:m})=>`${d} ${c.line} ${m}`),r=n&&a.size>0?(await h(n.base,t)).defined:[],f=new Map(r.map(({text:d,file:c,range:m})=>[d,{file:c,line:m.line}]));for(const{file:d,range:c,text:m}of[...a.values()].flatMap(g=>g.slice(0,1))){const g=f.get(m),D=g?`This change removed it from ${g.file}`:`Define it in the ${t.idColumn} column of ${t.definitions.join(", ")}`;yield{file:d,at:c,message:`${m} is not defined`,hint:D,cause:g}}}}),ie=(0,l.K)({id:"id/unused",description:"Every ID that is defined is used.",rationale:"A requirement that no design or test refers to was forgotten, or is no longer needed. The options are those of `id/undefined`.",severity:"warning",recommended:!1,options:R,examples:{config:`rules:
  id/unused: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`# Design
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`,"design.md":`The cache meets REQ-1.
`}}},scope:"repository",async check({workspace:e},n){const{defined:t,used:s}=await h(e,n),i=new Set(s.map(({text:o})=>o));return t.filter(({text:o})=>!i.has(o)).map(({file:o,range:a,text:r})=>({file:o,at:a,message:`${r} is not used in ${n.references.join(", ")}`}))}});var oe=p(51119);const ae=(0,l.K)({id:"link/missing-code-path",description:"A source file that a code span names exists.",rationale:"`stale/path` reports only what a change removed, and so needs no config. This rule reports every path to source code that is not there, which suits docs that name no files but their own.",severity:"warning",recommended:!1,examples:{config:`rules:
  link/missing-code-path: warning
`,failing:{files:{"spec.md":"See `src/auth.rs`.\n"}},passing:{files:{"spec.md":"See `src/auth.rs`.\n","src/auth.rs":`
`}}},scope:"document",reaches:({head:e,change:n})=>n.files.some(({status:t})=>t==="deleted"||t==="renamed")?e.documents:[],async*check(e,{workspace:{snapshot:n}}){for(const{written:t,readings:s,block:i,range:o}of(0,oe.P)(e,n)){if(i||!/\/.*\.(?:rs|py|[jt]sx?|go|java|rb|[ch](?:pp)?)$/.test(t))continue;(await(0,O.dS)(s,async({path:r})=>await(0,S.x5)(n,r)!==void 0||(0,S.pi)(n,r))).length===0&&(yield{file:e.path,at:o,message:`\`${t}\` does not exist`})}}});var re=p(28114),F=p(18859);const le=(0,l.K)({id:"link/undefined-reference",description:"Every reference-style link has a definition.",rationale:"Without one, the reader sees the brackets. Only `[text][label]` and `[label][]` count, since `[word]` alone is often just that.",severity:"error",recommended:!1,examples:{config:`rules:
  link/undefined-reference: error
`,failing:{files:{"spec.md":`See [the guide][guide].
`}},passing:{files:{"spec.md":`See [the guide][guide].

[guide]: https://example.com
`}}},scope:"document",mayApply:e=>e.includes("]["),*check(e){const n=(0,$.Dx)(e),t=e.links.filter(({kind:i})=>i==="definition").map(({text:i})=>i),s=e.spans.filter(({type:i})=>i==="html").map(({range:i})=>i);for(const{0:i,1:o="",2:a="",index:r}of e.text.matchAll(/(?<![\w\\\])])\[([^[\]^][^[\]]{0,300})\]\[([^[\]^]{0,300})\](?![([])/g)){const[f,d]=[(a||o).trim().replace(/[\s>]*\n[\s>]*|\s+/g," "),n.rangeAt(r,r+i.length)];if(t.includes(f.toLowerCase())||(0,$.c$)(e,d)||s.some(m=>(0,re.gR)(m,d))||d.line<=(e.frontmatter?.range.endLine??0))continue;const c=(0,F.p)(f,t);yield{file:e.path,at:d,message:`[${f}] has no definition`,hint:c&&`Did you mean [${c}]?`}}}});function K({sections:e},n,t=!1){const s=i=>t?i.toLowerCase():i;return e.filter(i=>s(i.title)===s(n))}function V(e,n,t){const s=e.sections.map(({title:i})=>i);return n.map(i=>(0,O.$r)(i)).filter(i=>i.every(o=>K(e,o,t).length===0)).map(i=>{const o=(0,F.p)(i[0]??"",s);return{file:e.path,message:`There is no section ${i.join(" or ")}`,hint:o&&`Rename "${o}" if that is it`}})}const Q=["component","runbook","adr"],X={component:{path:/component/i,signs:["Interface","Configuration"],needs:[["Interface","Configuration"]]},runbook:{path:/runbook/i,signs:["When to Use","Preconditions","Steps"],needs:["When to Use","Steps","Rollback"]},adr:{path:/(?<![a-z])adrs?(?![a-z])|decision/i,signs:[],needs:["Status","Context","Decision","Consequences"]}},Y=/proposed|accepted|deprecated|superseded/i,ce=(0,l.K)({id:"section/by-type",description:"Runbooks, decisions and component docs have the sections of their type.",rationale:"The type is told from the doc's path, and else from its headings, as pave does. A runbook needs When to Use, Steps and Rollback; an ADR Status, Context, Decision and Consequences; a component Interface or Configuration. Where the paths of a type are known, a profile is more exact.",severity:"error",recommended:!1,options:({z:e,choice:n})=>e.strictObject({types:e.array(n(Q)).default([...Q])}),examples:{config:`rules:\

  section/by-type: { types: [runbook] }
`,failing:{files:{"runbooks/restart.md":`## Steps
`}},passing:{files:{"runbooks/restart.md":`## When to Use

## Steps

## Rollback
`}}},scope:"document",*check(e,n,{types:t}){const s=de(e);if(!s||!t.includes(s))return;yield*V(e,X[s].needs,!0);const i=s==="adr"?G(e):void 0;i&&!Y.test(i.text)&&(yield{file:e.path,at:i.range,message:"The status is not proposed, accepted, deprecated or superseded"})}});function G(e){const[n]=K(e,"Status",!0);return n&&{range:n.range,text:(0,$.vz)(e,n.range.endLine+1,n.endLine)}}function de(e){const n=t=>K(e,t,!0).length>0;return Q.find(t=>X[t].path.test(e.path))??(Y.test(G(e)?.text??"")?"adr":Q.findLast(t=>X[t].signs.some(n)))}const fe=(0,l.K)({id:"section/has-code",description:"A section holds a code block.",rationale:"Examples without code, and verification without commands, only look complete. A doc without the section is left to `section/required`.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({sections:n}),examples:{config:`rules:
  section/has-code: { sections: [Examples] }
`,failing:{files:{"spec.md":`## Examples

To come.
`}},passing:{files:{"spec.md":"## Examples\n\n```sh\nmake\n```\n"}}},scope:"document",check:(e,n,{sections:t})=>t.flatMap(s=>K(e,s,!0).slice(0,1)).filter(({range:s,endLine:i})=>!(0,$.Tq)(e.codeBlocks,s.line,i).some(({text:o})=>o.trim())).map(({title:s,range:i})=>({file:e.path,at:i,message:`There is no code block under ${s}`}))}),pe=(0,l.K)({id:"section/order",description:"Sections come in the given order.",rationale:"Those that are absent or not listed are left alone. With `level`, only headings of that level count, and each parent starts anew; `section` then picks one parent.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({order:t,level:e.int().min(1).max(6).optional(),section:n.optional()}),examples:{config:`rules:
  section/order: { order: [Summary, Details] }
`,failing:{files:{"spec.md":`## Details

## Summary
`}},passing:{files:{"spec.md":`## Summary

## Details
`}}},scope:"document",*check({path:e,sections:n},t,{order:s,level:i,section:o}){const a=n.filter(({title:r,depth:f})=>s.includes(r)&&f===(i??f));for(const[r,f]of(0,O.$z)(a,d=>i===void 0?void 0:d.parent)){if(o!==void 0&&i!==void 0&&n[r??-1]?.title!==o)continue;let d="";for(const{title:c,range:m}of f)s.indexOf(c)>=s.indexOf(d)?d=c:yield{file:e,at:m,message:`${c} must come before ${d}`}}}}),me=(0,l.K)({id:"section/placeholder",description:"No section is empty or only a placeholder.",rationale:"A heading with TBD under it promises what the doc does not have. `placeholders` replaces the default list.",severity:"warning",recommended:!1,options:({z:e,name:n})=>e.strictObject({section:n.optional(),placeholders:e.array(n).default(["TBD","TODO","WIP","FIXME","N/A"])}),examples:{config:`rules:
  section/placeholder: warning
`,failing:{files:{"spec.md":`## Risks

TBD
`}},passing:{files:{"spec.md":`## Risks

The cache may go cold.
`}}},scope:"document",*check(e,n,{section:t,placeholders:s}){for(const{title:i,range:o,endLine:a}of t===void 0?e.sections:K(e,t)){const r=(0,$.vz)(e,o.endLine+1,a).trim();["","-","\u2013","\u2014",...s].some(f=>f.toLowerCase()===r.toLowerCase())&&(yield{file:e.path,at:o,message:`The section ${i} ${r===""?"is empty":`holds only "${r}"`}`})}}}),he=(0,l.K)({id:"section/required",description:"Documents have the sections that they must.",rationale:"Readers learn where to look when every doc of a kind has the same parts. A heading of any level counts. An entry that is itself a list is met by any one of its titles.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({sections:e.array(e.union([n,t])).min(1),ignoreCase:e.boolean().default(!1)}),examples:{config:`rules:
  section/required: { sections: [Purpose, [Usage, Examples]] }
`,failing:{files:{"spec.md":`## Purpose
`}},passing:{files:{"spec.md":`## Purpose

## Usage
`}}},scope:"document",check:(e,n,{sections:t,ignoreCase:s})=>V(e,t,s)}),ge=(0,l.K)({id:"style/alt-text",description:"Images have alternative text.",rationale:"It is all that a screen reader, a search and a coding agent get of the image.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/alt-text: warning
`,failing:{files:{"spec.md":`![](https://example.com/flow.png)
`}},passing:{files:{"spec.md":`![The flow of a request](https://example.com/flow.png)
`}}},scope:"document",check:({path:e,links:n,references:t})=>[...n.filter(({html:s})=>!s),...t].filter(({kind:s,text:i})=>s==="image"&&i.trim()==="").map(({range:s})=>({file:e,at:s,message:"The image has no alternative text"}))}),ue=(0,l.K)({id:"style/duplicate-heading",description:"No two headings of one level read the same.",rationale:"The anchor of the second is numbered, so it changes whenever one is added above it.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/duplicate-heading: warning
`,failing:{files:{"spec.md":`## Setup

## setup
`}},passing:{files:{"spec.md":`## Setup

## Usage
`}}},scope:"document",check:({path:e,sections:n})=>[...(0,O.$z)(n,({depth:t,title:s})=>`${t} ${s.toLowerCase()}`).values()].flatMap(([t,...s])=>s.map(({title:i,range:o})=>({file:e,at:o,message:`The heading ${i} is there twice`,hint:`The first is on line ${t?.range.line??0}`})))}),ye=(0,l.K)({id:"style/heading-syntax",description:"Headings are written in one way, with a space after the hashes.",rationale:"`#Title` is no heading at all, and a mix of hashes and underlines makes the outline hard to see in the source.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/heading-syntax: warning
`,failing:{files:{"spec.md":`# Title

Part
----
`}},passing:{files:{"spec.md":`# Title

## Part
`}}},scope:"document",*check(e){const n=({range:s})=>s.endLine>s.line,[t]=e.sections;for(const s of e.sections)t&&s.depth<=2&&n(s)!==n(t)&&(yield{file:e.path,at:s.range,message:`${s.title} is not written like the first heading`});for(const{type:s,text:i,range:o}of e.blocks)s==="paragraph"&&/^#{1,6}\p{L}/u.test((0,$.Dx)(e).line(o.line))&&(yield{file:e.path,at:o.line,message:`"${i.split(`
`,1).join("")}" needs a space after the hashes to be a heading`})}}),we=(0,l.K)({id:"style/long-paragraph",description:"A paragraph has at most so many words.",rationale:"Readers skip a wall of text.",severity:"warning",recommended:!1,options:({z:e})=>e.strictObject({maxWords:e.int().min(1).default(150)}),examples:{config:`rules:
  style/long-paragraph: { maxWords: 3 }
`,failing:{files:{"spec.md":`One two three four.
`}},passing:{files:{"spec.md":`One two three.
`}}},scope:"document",check:({path:e,blocks:n},t,{maxWords:s})=>n.map(({type:i,text:o,range:a})=>({range:a,words:i==="paragraph"?o.split(/\s+/).length:0})).filter(({words:i})=>i>s).map(({range:i,words:o})=>({file:e,at:i.line,message:`The paragraph has ${o} words, over the limit of ${s}`,subject:"long"}))}),ve=(0,l.K)({id:"style/trailing-space",description:"Lines do not end in white space.",rationale:"It cannot be seen, and it fills diffs. Code blocks, and the two spaces that break a line, are left alone.",severity:"warning",recommended:!1,examples:{config:`rules:
  style/trailing-space: warning
`,failing:{files:{"spec.md":`Text. 
`}},passing:{files:{"spec.md":`Text.
`}}},scope:"document",*check(e){const{text:n,path:t}=e;for(const{0:s,index:i}of n.matchAll(/(?<![ \t])[ \t]+$/gm)){const o=(0,$.Dx)(e).rangeAt(i,i+s.length);!(/^ {2,}$/.test(s)&&o.column>1&&(0,$.Dx)(e).line(o.line+1).trim()!=="")&&!(0,$.pV)(e,o)&&(yield{file:t,at:o,message:"The line ends in white space",fix:{range:o,from:s,to:""}})}}}),be=(0,l.K)({id:"table/allowed-values",description:"A column holds only the values that are allowed.",rationale:"A status that is spelled in three ways cannot be counted or searched. Empty cells are left to `table/no-empty-cells`.",severity:"error",recommended:!1,options:({z:e,name:n,names:t})=>e.strictObject({column:n,values:t}),examples:{config:`rules:
  table/allowed-values: { column: Status, values: [draft, stable] }
`,failing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stabel |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
| REQ-1 | stable |
`}}},scope:"document",check:(e,n,{column:t,values:s})=>(0,x.U2)(e.tables,t).filter(({text:i})=>!s.includes(i)).map(({text:i,range:o})=>({file:e.path,at:o,message:`${t} cannot be "${i}"`,hint:(0,F.Z)(i,s)}))}),xe=(0,l.K)({id:"table/cell-pattern",description:"The cells of a column match a pattern.",rationale:"IDs and dates are only useful while they keep their form. The pattern is a JavaScript regular expression, and is not anchored. Empty cells pass.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,pattern:t}),examples:{config:`rules:
  table/cell-pattern: { column: ID, pattern: '^REQ-\\d+$' }
`,failing:{files:{"spec.md":`| ID |
| - |
| REQ1 |
`}},passing:{files:{"spec.md":`| ID |
| - |
| REQ-1 |
`}}},scope:"document",check(e,n,{column:t,pattern:s}){const i=(0,C._)(s);return(0,x.U2)(e.tables,t).filter(({text:o})=>!i.test(o)).map(({text:o,range:a})=>({file:e.path,at:a,message:`${t} "${o}" does not match /${s}/`}))}}),J=({z:e,name:n,names:t,regex:s})=>e.strictObject({column:n,notEmpty:e.boolean().optional(),equals:n.optional(),oneOf:t.optional(),matches:s.optional()}),Ee=(0,l.K)({id:"table/conditional",description:"When one cell of a row meets a condition, another does too.",rationale:"Some cells matter only for some rows, as a date does for what is done. A condition has a `column` and any of `notEmpty`, `equals`, `oneOf` and `matches`, all of which must hold.",severity:"error",recommended:!1,options:e=>e.z.strictObject({when:J(e),then:J(e),section:e.z.string().optional()}),examples:{config:`rules:
  table/conditional:
    when: { column: Status, equals: done }
    then: { column: Date, notEmpty: true }
`,failing:{files:{"spec.md":`| Status | Date |
| - | - |
| done |  |
`}},passing:{files:{"spec.md":`| Status | Date |
| - | - |
| done | 2026-03-01 |
`}}},scope:"document",*check(e,n,{when:t,then:s,section:i}){const[o,a]=[H(t),H(s)];for(const{table:r,row:f,text:d}of(0,x.U2)((0,x.My)(e,i),t.column)){const c=(0,x.WC)(r,f,s.column),m=c&&o(d)===void 0?a(c.text):void 0;m&&(yield{file:e.path,at:c?.range,message:`${t.column} is "${d}", so ${s.column} must ${m}`})}}});function H({notEmpty:e,equals:n,oneOf:t,matches:s}){const i=s===void 0?void 0:(0,C._)(s);return o=>e&&o===""?"not be empty":n!==void 0&&o!==n?`be "${n}"`:t&&!t.includes(o)?`be one of ${t.join(", ")}`:i&&(o===""||!i.test(o))?`match /${i.source}/`:void 0}const $e=(0,l.K)({id:"table/no-empty-cells",description:"Table cells hold something.",rationale:"An empty cell is usually a question that nobody answered. `columns` limits the rule to some. A cell with only code or an image in it is not empty.",severity:"warning",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n.optional()}),examples:{config:`rules:
  table/no-empty-cells: { columns: [Owner] }
`,failing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 |  |
`}},passing:{files:{"spec.md":`| ID | Owner |
| - | - |
| REQ-1 | \`@docs\` |
`}}},scope:"document",*check(e,n,{columns:t}){for(const s of e.tables)for(const i of s.rows)for(const o of t??(0,x.PL)(s).filter(Boolean)){const a=(0,x.WC)(s,i,o);!a||a.text!==""||a.range!==i.range&&(0,$.Dx)(e).slice(a.range).includes("![")||(yield{file:e.path,at:i.range,message:`The ${o} cell is empty`,subject:`${o} ${i.cells[0]?.text??""}`})}}}),De=(0,l.K)({id:"table/required-columns",description:"Tables have the columns that they must.",rationale:"Tools and readers that look a column up by its name find nothing when it is renamed. `section` limits the rule to tables whose nearest heading holds that text.",severity:"error",recommended:!1,options:({z:e,names:n})=>e.strictObject({columns:n,section:e.string().optional()}),examples:{config:`rules:
  table/required-columns: { columns: [ID, Status] }
`,failing:{files:{"spec.md":`| Key | Status |
| - | - |
`}},passing:{files:{"spec.md":`| ID | Status |
| - | - |
`}}},scope:"document",*check(e,n,{columns:t,section:s}){for(const i of(0,x.My)(e,s))for(const o of t.filter(a=>!(0,x.PL)(i).includes(a)))yield{file:e.path,at:i.header.range,message:`The table has no column ${o}`,hint:`It has ${(0,U.XT)((0,x.PL)(i),8)}`}}});var ke=p(34758);const Oe=(0,l.K)({id:"table/unique-values",description:"No value of a column is there twice, in any of the files.",rationale:"Two rows with one ID make every reference to it ambiguous. With `idPattern`, values that do not match it are left alone.",severity:"error",recommended:!1,options:({z:e,name:n,regex:t})=>e.strictObject({column:n,idPattern:t.optional()}),examples:{config:`rules:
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
`}}},scope:"repository",async*check({workspace:e,documents:n},{column:t,idPattern:s}){const i=v(await(0,A.r9)(e,n),t,s);for(const[o,...a]of(0,O.$z)(i,({text:r})=>r).values()){const r=o&&{file:o.file,line:o.range.line};for(const{file:f,range:d,text:c}of a)yield{file:f,at:d,message:`${t} ${c} is already taken`,hint:r&&`The first is at ${(0,ke.dE)(r)}`,cause:r}}}}),Te=[E,u,b,k,I,Z,_,ee,ne,te,se,ie,ae,le,ce,fe,pe,me,he,ge,ue,ye,we,ve,be,xe,Ee,$e,De,Oe];var Se=p(11329);const Ie=[...Se.q,...Te]})};
