const AGENT_FILE =
  /(?:^|\/)(?:(?:CLAUDE|AGENTS|GEMINI)(?:\.\w+)?\.md|SKILL\.md|\.(?:cursor|windsurf|cline|continue)rules|copilot-instructions\.md)$|(?:^|\/)(?:\.(?:claude|cursor|windsurf|devin|clinerules|continue|agents?|kiro|amazonq|aiassistant|junie|trae)|\.docgate\/agents|\.github\/instructions)\/.*\.mdc?$/;

/** Whether a file holds Markdown instructions for a coding agent, or is the source of some. */
export function isAgentFile(path: string): boolean {
  return AGENT_FILE.test(path);
}
