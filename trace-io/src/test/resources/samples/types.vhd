library ieee;
use ieee.std_logic_1164.all;

entity sink is
  port (low : in std_logic_vector(1 downto 0));
end;

architecture empty of sink is
begin
end;

library ieee;
use ieee.std_logic_1164.all;

entity types is
end;

architecture sim of types is
  type state_t is (idle, run, done);
  type link_t is record
    valid : std_logic;
    data  : std_logic_vector;
  end record;
  type links_t is array (0 to 1) of link_t(data(3 downto 0));
  type by_state_t is array (state_t) of integer;

  signal clk   : std_logic := '0';
  signal state : state_t;
  signal links : links_t;
  signal dwell : by_state_t := (others => 0);
  signal fixed : bit_vector(0 to 2);
  signal level : real := 0.5;
  signal going : boolean;
  signal pause : time := 1 ns;
begin
  lanes : for i in 0 to 1 generate
    unit : entity work.sink port map (low => links(i).data(1 downto 0));
  end generate;

  process
  begin
    wait for 5 ns;
    clk <= '1';
    state <= run;
    links(1) <= ('1', "10ZH");
    dwell(run) <= -2;
    going <= true;
    wait for 5 ns;
    clk <= '0';
    fixed <= "110";
    level <= -1.25;
    wait for 5 ns;
    clk <= '1';
    links(1).data <= "0110";
    wait;
  end process;
end;
